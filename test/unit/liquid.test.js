import {Liquid} from 'liquidjs'
import liquidToc from 'rehype-toc-kit/liquid'
import {expect, test} from 'vitest'
import {select} from '../support/pipelines.js'

const content = '<h1>TOC</h1>\n<h2>Use</h2>\n<h2>Use</h2>\n<H3 class=x>More&nbsp;</H3>'
const hrefs = (selector, html) => select(selector, html).map(({properties}) => properties.href)

function render(template, scope, options) {
  const engine = new Liquid(options)
  engine.plugin(liquidToc)
  return engine.parseAndRenderSync(template, {content, ...scope})
}

test('toc gives the list, then the content with anchors', () => {
  const html = render('{{ content | toc }}', {page: {toc: true}, site: {toc: {max_level: 2}}})
  expect(hrefs('ul.section-nav a', html)).toEqual(['#toc', '#use', '#use-1'])
  expect(html).toContain('<H3 class=x>More&nbsp;</H3>')
})

test.each(['{% toc %}', '{{ content | toc_only }}', '{% toc post.body %}'])(
  '%s agrees with inject_anchors on every id',
  (list) => {
    const template = `<aside>${list}</aside><main>{{ content | inject_anchors }}</main>`
    const html = render(template, {page: {toc: true}, post: {body: content}})
    const ids = select('main > [id]', html).map(({properties}) => `#${properties.id}`)
    expect(ids).toHaveLength(4)
    expect(hrefs('aside a', html)).toEqual(ids)
    expect(select('aside > #toc-1', html)).toHaveLength(1)
  },
)

test.each([{page: {}}, {page: {toc: false}}, {page: {url: '/'}, toc: false}])(
  '%j is left alone',
  (scope) => {
    const template = '{% toc %}{{ content | toc_only }}{{ content | toc | inject_anchors }}'
    expect(render(template, scope)).toBe(content)
  },
)

test('Eleventy’s top-level toc turns a page on, and may hold options', () => {
  const links = (toc) => hrefs('a', render('{% toc %}', {page: {url: '/'}, toc}))
  expect(links(true)).toHaveLength(4)
  expect(links({min_level: 3})).toEqual(['#more'])
  expect(links({maxLevel: 1, sidebar: 'left'})).toEqual(['#toc'])
})

test('the tag falls back to page.content', () => {
  const html = render('{% toc %}', {content: undefined, page: {toc: true, content: '<h2>A</h2>'}})
  expect(hrefs('a', html)).toEqual(['#a'])
})

test('toc_generate reads site and page.noToc', () => {
  const site = {title: 'Site', anchorPrefix: 's-'}
  expect(hrefs('a', render('{{ content | toc_generate }}', {site}))).toEqual([
    '#s-1-1',
    '#s-1-1-1',
    '#s-1-1-2',
  ])
  expect(render('{{ content | toc_generate }}', {site, page: {noToc: true}})).toBe(content)
})

test('strict and escaping engines, asynchronous rendering and missing content work', async () => {
  const engine = new Liquid({strictVariables: true, outputEscape: 'escape'})
  engine.plugin(liquidToc)
  const html = await engine.parseAndRender('{% toc content %}{{ content | toc_generate }}', {
    content,
  })
  expect(select('ul.section-nav, table.toc', html)).toHaveLength(2)
  expect(render('{{ nothing | toc }}{% toc nothing %}')).toBe('')
})

test('a wrong key or call gets the usual error', () => {
  expect(() => liquidToc({})).toThrow('write `engine.plugin(liquidToc)`')
  expect(() => render('{% toc %}', {site: {toc: {max_levl: 2}}})).toThrow(
    'did you mean `max_level`?',
  )
})
