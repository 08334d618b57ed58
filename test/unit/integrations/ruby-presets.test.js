import {readFileSync} from 'node:fs'
import htmlToc from 'rehype-toc-kit/html-toc'
import jekyllToc from 'rehype-toc-kit/jekyll-toc'
import generator from 'rehype-toc-kit/jekyll-toc-generator'
import {describe, expect, test} from 'vitest'
import {canonical, repeatedIds} from '../../support/dom.js'
import {parse, run, select} from '../../support/pipelines.js'

const plugins = {'jekyll-toc': jekyllToc, 'html-toc': htmlToc, 'jekyll-toc-generator': generator}
const apply = (plugin, input, options, rest) =>
  run(input, {via: 'html', plugins: [[plugin, options]], ...rest})
const hrefs = (selector, html) => select(selector, html).map(({properties}) => properties.href)

// What jekyll-toc 0.18, html_toc 1.2 and jekyll-toc-generator printed.
const records = JSON.parse(readFileSync(new URL('../../fixtures/ruby-tools.json', import.meta.url)))

describe.each(['html', 'raw'])('via %s', (via) => {
  test.each(records)(
    '$tool with $options gives the original’s DOM',
    ({tool, options, input, output}) => {
      const {html} = apply(plugins[tool], input, options, {via})
      expect(canonical(html, ({tabIndex: _, ...rest}) => rest)).toBe(canonical(output))
      if (options.filter !== 'toc_only')
        expect(apply(plugins[tool], html, options, {via}).html).toBe(html)
    },
  )
})

test.each([
  [jekyllToc, {minLevel: 2}, 'did you mean `min_level`?'],
  [jekyllToc, {min_level: 4, max_level: 2}, 'lower `min_level` or raise `max_level`'],
  [jekyllToc, {filter: 'toc-only'}, "did you mean 'toc_only'?"],
  [htmlToc, {h_tags: [4, 2]}, 'such as [2, 4]'],
  [generator, {tocTopTag: 2}, "one of 'h1'"],
])('%o refuses %j', (plugin, options, message) => {
  expect(() => plugin(options)).toThrow(message)
})

test.each(Object.keys(plugins))('%s keeps the promises where the original did not', (tool) => {
  const input =
    '<toc /><h2></h2><h2>&lt;b&gt; TOC</h2><h2>TOC</h2><h2>TOC</h2><p id="toc-container">x</p>'
  const {html} = apply(plugins[tool], input, tool.endsWith('generator') ? {tocTopTag: 'h2'} : {})
  const links = hrefs('li > a, #__toc a', html)
  expect(new Set(links).size).toBe(3)
  for (const href of links) expect(select(`h2[id="${href.slice(1)}"]`, html)).toHaveLength(1)
  expect(select('b', html)).toEqual([])
  expect(repeatedIds(parse(html)).size).toBe(0)
  expect(apply(plugins[tool], '<p>No headings</p>').html).toBe('<p>No headings</p>')
})

describe('jekyll-toc', () => {
  const input = '<h2 id="a">A</h2>'

  test.each([
    [{title: 'T'}, 0],
    [{toc: false}, 0],
    [{toc: true}, 2],
    [{}, 2],
  ])('with front matter %j adds %i links', (matter, count) => {
    expect(select('a', apply(jekyllToc, input, {}, {matter}).html)).toHaveLength(count)
  })

  test.each([
    ['&#128279;&nbsp;', '🔗\u00A0'],
    ['<i class="icon"></i>', '<i class="icon"></i>'],
    [' ', ''],
    [null, ''],
  ])('inject_anchors_content %j', (content, expected) => {
    const {html} = apply(jekyllToc, input, {inject_anchors_content: content})
    expect(html).toContain(`tabindex="-1">${expected}</a>A`)
  })

  test('reads kramdown’s attributes in Markdown', () => {
    const {outline} = apply(jekyllToc, '## A\n{:.no_toc}\n\n## B {#own}', {}, {via: 'markdown'})
    expect(outline).toEqual(['B -> own'])
  })

  test('refreshes its list, and leaves an author’s list with that id alone', () => {
    const first = apply(jekyllToc, `<ul id="toc"><li>Mine</li></ul>${input}`).html
    const {html} = apply(jekyllToc, `${first}<h2>B</h2>`)
    expect(hrefs('#toc-1 a', html)).toEqual(['#a', '#b'])
    expect(select('ul', html)).toHaveLength(2)
  })
})

test('html-toc knows [[toc]], and leaves a page with another marker untouched', () => {
  expect(hrefs('#__toc a', apply(htmlToc, '<p>[[toc]]</p><h2>A</h2>').html)).toEqual(['#a'])
  expect(apply(htmlToc, '<p>[TOC]</p><h2>A</h2>').html).toBe('<p>[TOC]</p><h2>A</h2>')
})

describe('jekyll-toc-generator', () => {
  test('keeps an author’s id, and counts anew after a change', () => {
    const first = apply(generator, '<h1 id="own">A</h1><h1>B</h1>').html
    expect(first).toContain('<h1 id="own"><span id="tocAnchor-1-1"></span>A</h1>')
    const {html} = apply(generator, first.replace('<h1', '<h1>New</h1><h1'))
    expect(html).toBe(apply(generator, '<h1>New</h1><h1 id="own">A</h1><h1>B</h1>').html)
  })

  test('numbers as the original did around empty and nested headings', () => {
    const {html} = apply(generator, '<h2>x</h2><h1></h1><h1>A</h1><div><h2>y</h2></div><h2>B</h2>')
    expect(hrefs('li > a', html)).toEqual(['#tocAnchor-1-2', '#tocAnchor-1-2-1'])
  })

  test('noToc turns a page off', () => {
    expect(apply(generator, '<h1>A</h1>', {}, {matter: {noToc: true}}).html).toBe('<h1>A</h1>')
  })
})

test('jekyll-toc-generator hands a `showLabel` of your own to the client', () => {
  const {html} = apply(generator, '<h1>A</h1>', {showToggleButton: true, showLabel: 'more'})
  expect(select('#toctogglelink[data-show-label=more]', html)).toHaveLength(1)
})
