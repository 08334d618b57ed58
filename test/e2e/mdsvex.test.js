// Full builds of a SvelteKit site, whose layout shows `metadata.tocEntries` in an `aside`.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {beforeAll, expect, test} from 'vitest'
import {fromFolder, useBrowser} from '../support/browser.js'
import {textOf} from '../support/dom.js'
import {
  expectGuide,
  expectOff,
  guide,
  installSite,
  linksOf,
  runScript,
} from '../support/generators.js'
import {parse, select} from '../support/pipelines.js'

const open = useBrowser()
let folder
beforeAll(async () => {
  folder = await installSite('sveltekit')
  await runScript(folder, 'build', {name: 'rehype-toc-kit/mdsvex', out: 'build'})
})

function read(name, out = 'build') {
  const whole = parse(readFileSync(path.join(folder, out, `${name}.html`), 'utf8'))
  return {tree: select('main', whole)[0], sidebar: linksOf('aside a', whole)}
}

test('the guide', () => {
  expectGuide(read('guide'), [['guide', 'Guide'], ...guide])
  expect(select('#install a', read('guide').tree)).toHaveLength(1)
})

test('toc: false', () => expectOff(read('off')))

test('a page without a marker gets a list, and a partial none', () => {
  expect(linksOf('nav a', read('bare').tree)).toEqual([['no-marker', 'No marker']])
  expect(select('h2#from-the-partial', read('bare').tree)).toHaveLength(1)
})

test('a page with <script module> builds', () => {
  expect(linksOf('nav a', read('module').tree)).toEqual([['own-script', 'Own script']])
})

test('Svelte’s syntax is kept, and headings that may not show are not listed', () => {
  const {tree, sidebar} = read('svelte')
  const entries = (clicks) => [
    ['about-kit--co', 'About Kit & co'],
    ['click-me', 'Click me'],
    ['clicks', clicks],
    ['badge', 'Badge'],
    ['escaped-x-b', 'Escaped {x} <b>'],
    ['computed-id', 'Computed id'],
    ['in-a-component', 'In a component'],
    ['last', 'Last'],
  ]
  expect(linksOf('nav a', tree)).toEqual(entries('Clicks 0'))
  expect(sidebar).toEqual(entries('Clicks'))
  expect(select('.own', tree)).toHaveLength(3)
  expect(textOf(tree)).toContain('Half is 0.5, and < & © stay.')
  expect(select('h2#a-own > #computed-id', tree)).toHaveLength(1)
  expect(select('h2:not([id])', tree).map((node) => textOf(node))).toEqual(['Item a', 'Item b'])
})

test('a slot’s variable stays out of the list, and suffixes outlast mdsvex’s parser', () => {
  const {tree} = read('locals')
  expect(linksOf('nav a', tree)).toEqual([
    ['getting-started', 'Start'],
    ['item', 'Item'],
    ['chosen', 'Also'],
  ])
  expect(select('#credits, #item', tree).map((node) => textOf(node))).toEqual([
    'Thanks',
    'Item seven',
  ])
})

test('in a browser, a handler runs and the list follows the state', async () => {
  const page = await open(fromFolder(path.join(folder, 'build')), '/svelte')
  expect(await page.title()).toBe('Svelte')
  const afterClick = async () => {
    await page.click('#click-me')
    return page.textContent('main nav a[href="#clicks"]')
  }
  await expect.poll(afterClick, {timeout: 10_000}).toMatch(/^Clicks [1-6]$/)
})

test('plain rehypeToc builds the same site, and reads its front matter', async () => {
  await runScript(folder, 'build', {name: 'rehype-toc-kit', out: 'plain'})
  expectOff(read('off', 'plain'))
  expect(textOf(read('locals', 'plain').tree)).toContain('Item seven')
  expect(linksOf('nav a', read('guide', 'plain').tree)).toContainEqual(['start', 'Use'])
  expect(textOf(read('svelte', 'plain').tree)).toMatch(/Click me.*Escaped \{x\} <b>.*Item b/s)
})
