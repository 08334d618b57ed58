import {readFileSync} from 'node:fs'
import * as newest from 'liquidjs'
import oldest from 'liquidjs-oldest'
import tooOld from 'liquidjs-too-old'
import liquidToc from 'rehype-toc-kit/liquid'
import {describe, expect, test, vi} from 'vitest'
import {select} from '../../support/pipelines.js'

const content = '<h1>TOC</h1>\n<h2>Use</h2>\n<h2>Use</h2>\n<H3 class=x>More&nbsp;</H3>'
const hrefs = (selector, html) => select(selector, html).map(({properties}) => properties.href)
const page = {toc: true}
const site = {toc: {max_level: 1}, anchorPrefix: 's-'}
const everything = '{% toc %}{{ content | toc }}{{ content | inject_anchors | toc_generate }}'
const templates = {
  everything,
  nested: "{% render 'everything', content: content %}",
  list: '{% toc %}',
  locals: '[{{ page.toc }}{{ site.anchorPrefix }}{{ shared }}]',
}
const fs = {
  resolve: (_folder, name) => name,
  existsSync: (name) => name in templates,
  exists: async (name) => name in templates,
  readFileSync: (name) => templates[name],
  readFile: async (name) => templates[name],
}
const withPartials = {fs, relativeReference: false}

test.each(['../../../package.json', '../../../packages/integrations/liquid/package.json'])(
  'the peer range in %s starts at the oldest version tested',
  (file) => {
    const {peerDependencies} = JSON.parse(readFileSync(new URL(file, import.meta.url), 'utf8'))
    expect(peerDependencies.liquidjs).toBe(`^${oldest.version}`)
  },
)

describe.each([oldest, newest])('LiquidJS $version', ({Liquid}) => {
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

  describe.each([
    "{% render 'everything', content: content %}",
    "{% render 'nested', content: content, toc: true, page: other, site: other %}",
    "{% include 'everything', toc: true, page: other %}",
    `{% assign toc = content | toc_only %}{% assign noToc = true %}${everything}`,
    `{% capture toc %}{% toc %}{% endcapture %}${everything}`,
    `{% for page in others %}{% assign site = page %}${everything}{% endfor %}`,
  ])('%s reads the page', (template) => {
    const other = {toc: {min_level: 3}}
    test.each([
      [{page, site}, ['#toc']],
      [{page: {url: '/'}, toc: true, site}, ['#toc']],
      [{page: {toc: false}, site}, []],
      [{toc: false, noToc: true}, []],
    ])('%j', (scope, expected) => {
      const html = render(template, {...scope, other, others: [other]}, withPartials)
      expect(hrefs('.section-nav a', html)).toEqual([...expected, ...expected])
      expect(html).toBe(render(everything, scope))
    })
  })

  test('in a partial, the tag finds the page’s content unless it is handed other', () => {
    const links = (template) =>
      hrefs('a', render(template, {page, site, other: '<h1>B</h1>'}, withPartials))
    expect(links("{% render 'list' %}")).toEqual(['#toc'])
    expect(links("{% render 'list', content: other %}")).toEqual(['#b'])
  })

  test('a partial itself still sees only the globals', () => {
    const options = {...withPartials, globals: {shared: 'S'}}
    expect(render("{% render 'locals' %}", {page, site}, options)).toBe('[S]')
  })

  test('pages that render at once keep their own settings', async () => {
    const engine = new Liquid({...withPartials, globals: {site}})
    engine.plugin(liquidToc)
    const pages = await Promise.all(
      [true, false, {min_level: 3, max_level: 3}].map((toc) =>
        engine.parseAndRender("{% render 'list' %}", {content, page: {toc}}),
      ),
    )
    expect(pages.map((html) => hrefs('a', html))).toEqual([['#toc'], [], ['#more']])
  })
})

test('under strictVariables, the tag finds the content on `page`', () => {
  const engine = new newest.Liquid({strictVariables: true})
  engine.plugin(liquidToc)
  const html = engine.parseAndRenderSync('{% toc %}', {page: {toc: true, content: '<h2>Use</h2>'}})
  expect(hrefs('a', html)).toEqual(['#use'])
})

test.each([
  [tooOld.version, tooOld, [[expect.stringContaining('use LiquidJS 10, from 10.6.2')]]],
  [oldest.version, oldest, []],
  [newest.version, newest, []],
])(
  'set-up in LiquidJS %s warns only if the page’s settings are out of reach',
  (_, {Liquid}, said) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    new Liquid().plugin(liquidToc)
    const calls = [...warn.mock.calls]
    warn.mockRestore()
    expect(calls).toEqual(said)
  },
)
