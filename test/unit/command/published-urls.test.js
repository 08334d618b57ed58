import {rmSync, writeFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {site} from '../../support/command.js'

/** `'2 Setup'` is an `h2`. Anything else is markup. */
const page = (...lines) =>
  lines.map((line) => line.replace(/^(\d) (.*)/, '<h$1>$2</h$1>')).join('\n')

/** Publish some pages. Gives a function that rebuilds the site with others and checks it. */
function publish(pages) {
  const folder = site(
    Object.fromEntries(Object.entries(pages).map(([name, html]) => [`s/${name}`, html])),
  )
  const {run, at} = folder
  writeFileSync(at('index.json'), run('--json s').stdout)
  const rebuild = (changes, args = '--write') => {
    for (const [name, html] of Object.entries({...pages, ...changes})) {
      if (html === undefined) rmSync(at(`s/${name}`), {force: true})
      else writeFileSync(at(`s/${name}`), html)
    }
    const {status, stdout, stderr} = run(`--json --against index.json ${args} s`)
    const {findings} = JSON.parse(stdout)
    const lost = Object.fromEntries(findings.map(({url, message}) => [url, message]))
    return {status, stdout, stderr, findings, lost}
  }
  return {...folder, rebuild}
}

const guide = page('2 Intro', '2 Setup', '2 Use')

test('edits that keep every URL on its section pass', () => {
  const changes = {
    'added.html': [guide, page('2 News', guide, '2 Setup')],
    'reordered.html': [guide, page('2 Use', '2 Setup', '2 Intro')],
    'reworded.html': [guide, guide.replace('Setup', 'Install {#setup}')],
    'unlisted.html': [guide, guide.replace('Setup', 'Setup [!toc]')],
    'anchor.html': [guide, guide.replace('Setup', '<a name="setup"></a>Install')],
    'parent.html': [
      page('2 A', '3 Notes', '2 B', '3 Notes'),
      page('2 C {#a}', '3 Notes', '2 B', '3 Notes'),
    ],
    'child.html': [page('2 A', '3 Notes', '2 B'), page('2 A', '2 B', '3 Notes')],
    'moved.html': [guide, '<meta http-equiv="refresh" content="0; url=added.html">'],
  }
  const version = (index) =>
    Object.fromEntries(Object.entries(changes).map(([name, pair]) => [name, pair[index]]))
  const {status, lost, stderr} = publish(version(0)).rebuild(version(1))
  expect([status, lost]).toEqual([0, {}])
  expect(stderr).toContain('0 of 25 published URLs lost')
})

test('a renamed heading fails at its place, with the alias to write', () => {
  const {rebuild} = publish({'a.html': guide})
  const {status, findings} = rebuild({'a.html': guide.replace('Setup', 'Install')}, '')
  expect([status, findings]).toEqual([
    1,
    [
      {
        kind: 'dead-url',
        path: 'a.html',
        line: 2,
        column: 1,
        url: 'a.html#setup',
        message: expect.stringMatching(/'Install' at '#install': add data-toc-aliases="setup" /),
      },
    ],
  ])
})

test('an alias mends it, and the next index goes on guarding it', () => {
  const {rebuild, at} = publish({'a.html': guide})
  const renamed = (attribute) => guide.replace('<h2>Setup', `<h2${attribute}>Install`)
  const {status, stdout} = rebuild({'a.html': renamed(' data-toc-aliases="setup"')})
  expect(status).toBe(0)
  writeFileSync(at('index.json'), stdout)
  expect(Object.keys(rebuild({'a.html': renamed('')}).lost)).toEqual(['a.html#setup'])
})

test('a repeat that was added above fails, until the ids in the messages are written', () => {
  const release = (version, suffix = '') => page(`2 Version ${version}`, `3 Fixes${suffix}`)
  const {rebuild} = publish({'a.html': page(release(2), release(1))})
  const {findings} = rebuild({'a.html': page(release(3), release(2), release(1))})
  expect(findings.map(({kind, message}) => [kind, message])).toEqual([
    ['moved-url', expect.stringMatching(/on 'Version 3 > Fixes'.*'Version 2 > Fixes'.*{#fixes}/)],
    ['moved-url', expect.stringMatching(/on 'Version 2 > Fixes'.*'Version 1 > Fixes'.*{#fixes-1}/)],
  ])
  const mended = page(release(3), release(2, ' {#fixes}'), release(1, ' {#fixes-1}'))
  expect(rebuild({'a.html': mended}).status).toBe(0)
})

test('a section or a page that is gone fails, until it is given up as the message says', () => {
  const {rebuild} = publish({'a.html': guide, 'b.html': guide})
  const changes = {'a.html': page('2 Intro', '2 Use'), 'b.html': undefined}
  const {lost} = rebuild(changes)
  expect(lost).toEqual({
    'a.html#setup': expect.stringContaining("the heading that replaces 'Setup'"),
    'b.html': expect.stringContaining('is gone, with 3 URLs'),
  })
  const flags = Object.values(lost).map((message) => /--ignore-links .*/.exec(message)[0])
  expect(rebuild(changes, flags.join(' ').replaceAll("'", ''))).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('4 published URLs not checked: 4 ignored'),
  })
})

test('an excluded page gets no ids, so its URLs are lost', () => {
  const {lost} = publish({'a.html': guide, 'b.html': '<h2>B</h2>'}).rebuild({}, '-w !s/b.html')
  expect(Object.keys(lost)).toEqual(['b.html#b'])
})

test('an index that PowerShell saved is read', () => {
  const index = JSON.stringify({
    version: 1,
    pages: [{path: 'é.html', toc: [{id: 'ü', value: 'Ü'}]}],
  })
  const {run} = site({
    'é.html': '<h2>Ü</h2>',
    'i.json': Buffer.from(`\uFEFF${index}\r\n`, 'utf16le'),
  })
  const {status, stderr} = run('--against i.json .')
  expect([status, stderr]).toEqual([0, expect.stringContaining('0 of 1 published URL lost')])
  expect(stderr).toContain('1 URL will land only after --write')
})

test.each([
  ['', 'print to another file'],
  ['<!doctype html><h1>Not found</h1>', 'This is not JSON'],
  ['{"version": 2, "pages": []}', 'update rehype-toc-kit'],
  ['{"version": 1, "pages": [{"path": "a.html", "toc": [{}]}]}', 'This is not an index'],
])('the index %j is refused before any page is written', (index, message) => {
  const {run, read} = site({'a.html': guide, 'index.json': index})
  const {status, stderr} = run('--write --against index.json .')
  expect([status, stderr, read('a.html')]).toEqual([2, expect.stringContaining(message), guide])
})

test('standard input is checked against the index of one page', () => {
  const {run, at} = site()
  writeFileSync(at('index.json'), run('--json', {input: guide}).stdout)
  expect(run('--against index.json', {input: guide}).status).toBe(0)
  const {status, stderr} = run('--against index.json', {input: guide.replace('Setup', 'Install')})
  expect([status, stderr]).toEqual([1, expect.stringContaining('data-toc-aliases="setup"')])
})
