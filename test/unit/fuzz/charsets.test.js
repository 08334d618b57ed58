import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {errorsBesides, site} from '../../support/command.js'
import {inputs, timeout} from '../../support/fuzz.js'

const labels =
  `utf-8 latin1 koi8-r shift_jis euc-kr gb18030 big5 euc-jp windows-1253 utf-16 utf-16be
  x-user-defined iso-2022-jp hz-gb-2312 klingon constructor`.split(/\s+/)
const signs = [
  ...['<meta ', '<META/', 'charset', 'charset=', ' content=', 'http-equiv=content-type ', '=', ';'],
  ...['"', "'", ' ', '>', '<!--', '-->', '<script>', '<?xml ', 'encoding=', '<body>', 'text/html'],
]
const starts = [
  '',
  '',
  '',
  '',
  '',
  '\xEF\xBB\xBF',
  '\xFF\xFE',
  '\xFE\xFF',
  '<\0a\0',
  '\xFF\xFE\0\0',
]
const refusals =
  /This is UTF-32|An ISO-2022 page|This is a binary file|start it with <meta charset>/

function page({below, pick, several, jumble, damage}) {
  const bytes = () => String.fromCharCode(...several(6, () => pick([0x30, 0x80 + below(128)])))
  const declaration = pick([
    `<meta charset="${pick(labels)}">`,
    `<meta http-equiv="Content-Type" content="text/html; charset=${pick(labels)}">`,
    `<meta name="keywords" content="${jumble(signs, 3)}">`,
    `<?xml version="1.0" encoding="${pick(labels)}"?>`,
    jumble([...signs, pick(labels)], 12),
  ])
  const head = pick(['', '', ' '.repeat(980 + below(50))]) + damage(declaration)
  const body = `<h2 title="${bytes()}">${bytes()} &rarr; {#a}</h2>${bytes()}<h3>${bytes()}</h3>`
  return Buffer.from(`${pick(starts)}${head}${body}<p>End${bytes()}`, 'latin1')
}

test('any bytes are read, or refused for a stated cause, and their end is kept', {timeout}, () => {
  const pages = [...inputs(800, page)].map((bytes, index) => [
    `${index}.${index % 5 === 0 ? 'xhtml' : 'html'}`,
    bytes,
  ])
  const {run, at} = site(Object.fromEntries(pages))
  const {stderr} = run('--write --check-links --at top .', {timeout})
  expect(errorsBesides(refusals, stderr)).toEqual([])
  expect(Number(/(\d+) changed/.exec(stderr)[1])).toBeGreaterThan(pages.length / 4)
  for (const [name, bytes] of pages) {
    const end = bytes.subarray(bytes.lastIndexOf('<p>End'))
    expect(readFileSync(at(name)).subarray(-end.length).equals(end), name).toBe(true)
  }
})
