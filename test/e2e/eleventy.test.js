// `rehype-toc-kit/eleventy` in full builds: the example, and pages with a layout in each language.
import {cpSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {beforeAll, describe, expect, test} from 'vitest'
import {strayLinks, textOf} from '../support/dom.js'
import {select} from '../support/pipelines.js'
import {installExample, shell} from '../support/projects.js'
import {expectSoundTour, hrefs, linksOf, readPage, wholeTour} from '../support/tour.js'

let folder
beforeAll(async () => {
  folder = await installExample('eleventy', 'eleventy', ['markdown-it-footnote@4.0.0'])
  cpSync(path.join(import.meta.dirname, 'sites/eleventy'), folder, {recursive: true})
})

/** Gives the log, and `read(page, use)`: the part of a page in which the layout uses us that way. */
async function build(name, settings) {
  writeFileSync(
    path.join(folder, `${name}.js`),
    `import {configFor} from './site.js'\nexport default configFor(${JSON.stringify(settings)})`,
  )
  const log = await shell(
    folder,
    'sh',
    '-c',
    `npx eleventy --config=${name}.js --output=${name} 2>&1`,
  )
  const read = (page, use) =>
    select(`[data-use=${use}]`, readPage(path.join(folder, name), page))[0]
  return {log, read}
}

test('the example has a list on top, a sidebar, and jekyll-toc-generator’s table', async () => {
  await shell(folder, 'npm', 'run', 'build')
  const read = (name) => readPage(path.join(folder, '_site'), name)
  const expected = ['#install', '#on-linux', '#install-1']

  expect(hrefs('main > nav > ul#toc.section-nav a', read(''))).toEqual(expected)
  expect(hrefs('nav.toc-sidebar a', read('sidebar'))).toEqual(expected)
  for (const tree of [read(''), read('sidebar')]) {
    expect(select('nav', tree)).toHaveLength(1)
    expect(hrefs('main a.anchor', tree)).toEqual(expected)
    expect(strayLinks(tree)).toEqual([])
  }
  expect(select('a', read('off'))).toEqual([])
  expect(hrefs('table.toc a', read('wiki'))).toEqual([
    '#tocAnchor-1-1',
    '#tocAnchor-1-1-1',
    '#tocAnchor-1-3',
  ])
})

describe.each(['liquid', 'njk'])('%s', (language) => {
  const layout = `page.${language}`
  const lists = ['variable', 'tag', 'partial']
  let read
  let log
  beforeAll(async () => {
    ;({read, log} = await build(language, {layout}))
  })

  test.each([...lists, 'toc', 'anchors'])('the tour has one list in the %s', (use) => {
    expect(linksOf('nav a', read('tour', use))).toEqual(wholeTour)
  })

  test.each(['toc', 'anchors'])('the tour’s links land in the %s', (use) => {
    expectSoundTour(read('tour', use))
    expect(hrefs('a.anchor', read('tour', use))).toEqual(wholeTour.map(([href]) => href))
  })

  test('a template can loop over the entries', () => {
    expect(hrefs('a', read('levels', 'entries'))).toEqual(['#two'])
  })

  test('a list and the content beside it share no id', () => {
    expect(select('#toc', read('tour', 'tag'))).toHaveLength(1)
    expect(select('#toc', read('tour', 'anchors'))).toEqual([])
  })

  test.each(['off', 'computed'])('%s has only ids', (page) => {
    for (const use of [...lists, 'entries'])
      expect(select('hr, nav, a', read(page, use))).toEqual([])
    for (const use of ['toc', 'anchors']) {
      expect(textOf(read(page, use)).trim()).toBe('Still has an id')
      expect(select('h2#still-has-an-id:not(:has(a))', read(page, use))).toHaveLength(1)
    }
  })

  test('front matter sets the levels and the looks', () => {
    for (const use of [...lists, 'toc']) {
      expect(hrefs('nav[aria-label=Here] a', read('levels', use))).toEqual(['#two', '#three'])
    }
    expect(select('h4 ~ nav', read('levels', 'toc'))).toHaveLength(1)
    expect(select('nav', read('levels', 'anchors'))).toEqual([])
  })

  test('without a marker only `toc` adds a list, and not to a partial', () => {
    expect(hrefs('nav a', read('no-marker', 'toc'))).toEqual(['#two'])
    expect(select('nav', read('no-marker', 'anchors'))).toEqual([])
    expect(hrefs('a', read('_part', 'toc'))).toEqual(['#two'])
    expect(select('nav', read('_part', 'toc'))).toEqual([])
  })

  test('a warning is printed once, with its page', () => {
    expect(log.match(/\[rehype-toc-kit\].*/g)).toEqual([
      expect.stringMatching(/pages\/wrong\.md: .*same.*\(duplicate-id\)/),
    ])
  })

  test('options and jekyll-toc’s keys in `site.toc` combine', async () => {
    const {read} = await build(`${language}-options`, {
      layout,
      options: {number: true, slug: {prefix: 'x-'}, anchors: false, insert: {title: 'Contents'}},
      site: {toc: {max_level: 2, list_class: 'mine', ordered_list: true}},
    })
    for (const use of [...lists, 'toc']) {
      expect(hrefs('[aria-label=Contents] > ol.mine a', read('no-marker', use))).toEqual(['#x-two'])
    }
    expect(linksOf('a', read('no-marker', 'tag'))).toEqual([['#x-two', '1 Two']])
    expect(textOf(read('no-marker', 'anchors')).trim()).toBe('1 Two')
    expect(select('nav .toc-h3', read('tour', 'tag'))).toEqual([])
    expect(hrefs('a', read('levels', 'tag'))).toEqual(['#x-two', '#x-three'])
    expect(select('h2#x-two:not(:has(a))', read('no-marker', 'anchors'))).toHaveLength(1)
  })
})

test('options that are given to a Nunjucks filter get a warning', async () => {
  writeFileSync(
    path.join(folder, 'pages/_includes/options.njk'),
    '{{ content | toc({maxLevel: 2}) }}',
  )
  const {log} = await build('options', {layout: 'options.njk'})
  expect(log).toContain('`toc` takes no options: give them to `addPlugin`')
})
