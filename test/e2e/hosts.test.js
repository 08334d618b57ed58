// Each example, installed from the tarball and built by its host.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {beforeAll, describe, expect, test} from 'vitest'
import {currentLinks, fromFolder, useBrowser} from '../support/browser.js'
import {repeatedIds, strayLinks, textOf} from '../support/dom.js'
import {copyPartialsSite, expectDirect, expectGuide} from '../support/partials-site.js'
import {parse, select} from '../support/pipelines.js'
import {installExample, shell} from '../support/projects.js'

const open = useBrowser()
const hrefs = (selector, tree) => select(selector, tree).map(({properties}) => properties.href)
const astroPages = {
  guides: ['dist/index.html', 'dist/mdx/index.html', 'dist/docs/guide/index.html'],
  short: 'dist/docs/short/index.html',
  off: 'dist/docs/off/index.html',
}
const flatPages = {guides: ['out/guide.html'], short: 'out/short.html', off: 'out/off.html'}

describe.each([
  {name: 'astro', ...astroPages},
  {name: 'next', ...flatPages},
  {name: 'remark-docs', ...flatPages},
])('$name', ({name, guides, short, off}) => {
  let folder
  const read = (file) => parse(readFileSync(path.join(folder, file), 'utf8'))
  beforeAll(async () => {
    folder = await installExample(name)
    await shell(folder, 'npm', 'run', 'build')
  })

  test.each(guides)('%s has the same list inline and in the sidebar', (file) => {
    const tree = read(file)
    const expected = ['#install', '#on-linux', '#install-1', '#written-as-a-tag', '#size']
    expect(hrefs('.toc-sidebar a', tree)).toEqual(expected)
    expect(hrefs('main h1 + nav a', tree)).toEqual(expected)
    expect(hrefs('main :is(h2, h3) > a.anchor', tree)).toEqual(expected)
    expect(select('main nav code, .no_toc_section > h2#sample-card', tree)).toHaveLength(2)
    expect(textOf(select('#size', tree)[0])).toBe('Größe')
    expect(strayLinks(tree)).toEqual([])
    expect(repeatedIds(tree).size).toBe(0)
  })

  test('front matter sets the levels', () => {
    expect(hrefs('nav a', read(short))).toEqual(['#listed'])
    expect(select('h3#too-deep', read(short))).toHaveLength(1)
  })

  test('toc: false leaves only ids', () => {
    expect(select('nav, .anchor, main p', read(off))).toEqual([])
    expect(select('h2#still-has-an-id', read(off))).toHaveLength(1)
  })

  test.runIf(name === 'next')('partials, in server components', async () => {
    copyPartialsSite('next', folder)
    await shell(folder, 'npm', 'run', 'build', '--', 'partials')
    expectGuide(read('partials/out/guide.html'))
    expectDirect(read('partials/out/direct.html'))
  })

  test('the spy runs in the built site', async () => {
    const [output, ...rest] = guides[0].split('/')
    const page = await open(fromFolder(path.join(folder, output)), `/${rest.join('/')}#size`)
    await expect.poll(() => currentLinks(page), {timeout: 10_000}).toEqual(['Größe', 'Größe'])
    if (name !== 'next') return
    await page.evaluate(() => Object.assign(window, {isSameDocument: true}))
    await page.click('text=Short list')
    await expect.poll(() => currentLinks(page), {timeout: 10_000}).toEqual(['Listed'])
    expect(await page.evaluate(() => window.isSameDocument)).toBe(true)
  })
})
