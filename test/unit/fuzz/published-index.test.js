import {writeFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {errorsBesides, site} from '../../support/command.js'
import {inputs, timeout} from '../../support/fuzz.js'

const files = {
  's/a.html': '<h2>One</h2><h3>Two</h3><h2>One</h2><h3 id="a b">Two</h3><h2 hidden>1. Two</h2>',
  's/a/index.html': '<meta http-equiv="refresh" content="0; url=../a.html">',
}
const words = ['one', 'One', 'two', '-1', '1. ', ' ', '%', '#', '\0', '\uD800', 'é', '__proto__']
const pathParts = [...words, 'a', 'a.html', 'a/', '/', '../', './', '\\', ':', '?', '//', '*']
const strangers = [null, true, 0, -1, 2, '', 'a', [], {}, [[]], [null], {length: 1}]

function indexedPage({below, several, jumble}) {
  const entries = (depth) =>
    several(depth > 0 ? 3 : 0, () => ({
      id: jumble(words, 2),
      value: jumble(words, 2),
      children: entries(depth - 1 - below(3)),
    }))
  // Only the last page of one path counts, so most get a path of their own to the same file.
  const detour = below(2) ? `${below(1e6)}/../a${below(2) ? '.html' : '/'}` : ''
  return {path: detour || jumble(pathParts, 3), toc: entries(6)}
}

test('an index of any paths and ids gives only findings', {timeout}, () => {
  const pages = [...inputs(400, indexedPage)]
  const index = JSON.stringify({version: 1, pages, kept: pages.slice(0, 50)})
  const {stderr} = site({...files, 'i.json': index}).run('--json --against i.json s', {timeout})
  expect(stderr).toMatch(/^2 pages: .* published URLs lost/m)
  expect(errorsBesides(/error: The published /, stderr)).toEqual([])
})

test('an index of any other form is checked or refused', {timeout}, () => {
  const make = (dice) => {
    const index = {version: 1, pages: [indexedPage(dice)], kept: [indexedPage(dice)]}
    const swap = (key, value) =>
      key && dice.below(30) === 0 ? structuredClone(dice.pick(strangers)) : value
    const json = JSON.stringify(index, swap)
    return dice.below(3) ? json : dice.damage(json.replace('[', dice.pick(['[', '['.repeat(1e5)])))
  }
  const {run, at} = site(files)
  for (const json of inputs(12, make)) {
    writeFileSync(at('i.json'), json)
    const {status, stderr} = run('--against i.json s')
    expect(stderr, json).toMatch(status === 2 ? /^rehype-toc-kit: i\.json: This / : /^2 pages: /m)
    expect(errorsBesides(/error: The published /, stderr), json).toEqual([])
  }
})
