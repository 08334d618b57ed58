// What a JSON fixture cannot say: callbacks, file data, and plugins used by themselves.
import {compileSync} from '@mdx-js/mdx'
import extractToc from '@stefanprobst/rehype-extract-toc'
import rehypeRaw from 'rehype-raw'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import rehypeToc from 'rehype-toc-kit'
import rehypeTocAnchors from 'rehype-toc-kit/anchors'
import rehypeTocExtract from 'rehype-toc-kit/extract'
import rehypeTocInsert from 'rehype-toc-kit/insert'
import rehypeTocSkip from 'rehype-toc-kit/skip'
import remarkSmartypants from 'remark-smartypants'
import {describe, expect, test} from 'vitest'
import {elementsOf} from '../../support/dom.js'
import {outlineOf, readers, run, select} from '../../support/pipelines.js'

const hast = (tagName, ...children) => ({type: 'element', tagName, properties: {}, children})

describe('callbacks', () => {
  test('skip.test sees the text, depth, id and node', () => {
    const skip = {
      test: ({text, depth, id, node}) => `${text} ${depth} ${id} ${node.tagName}` === 'B 3 b h3',
    }
    expect(run('## A\n\n### B', {options: {skip}}).outline).toEqual(['A -> a'])
  })

  test('slug.style makes the ids, which stay unique and valid', () => {
    const options = {slug: {style: (text) => text.toUpperCase().replace('X', '')}}
    expect(run('## a b\n\n## A B\n\n## x', {options}).toc.map(({id}) => id)).toEqual([
      'A-B',
      'A-B-1',
      'section',
    ])
    expect(() => run('## a', {options: {slug: {style: () => 1}}})).toThrow('`style` gave 1')
  })

  test('anchors.content gives text or hast', () => {
    const content = ({text}) => (text === 'A' ? '<i>' : hast('b'))
    const {html} = run('## A\n\n## B', {options: {anchors: {content}}})
    expect(select('#a i', html)).toHaveLength(0)
    expect(select('#b > a > b', html)).toHaveLength(1)
  })

  test.each([true, false])('insert.render builds the list, with nav: %s', (nav) => {
    const render = (entries) => hast('p', {type: 'text', value: entries[0].href})
    const options = {insert: {render, nav}}
    const {html} = run('## A', {options})
    expect(select('[data-toc] > p', html)[0].children[0].value).toBe('#a')
    expect(run(html, {via: 'html', options}).html).toBe(html)
  })

  test.each(['html', 'raw'])('insert.render refreshes beside an author’s title, via %s', (via) => {
    const options = {insert: {render: () => hast('p', {type: 'text', value: 'List'})}}
    const {html} = run('<nav data-toc><b>Mine</b></nav><nav data-toc></nav><h2>A</h2>', {
      via,
      options,
    })
    expect(select('nav > b, nav p', html)).toHaveLength(3)
    expect(run(html, {via, options}).html).toBe(html)
  })

  test('extract.onToc gets the entries and the file', () => {
    const calls = []
    const {toc, file} = run('## A', {options: {extract: {onToc: (...args) => calls.push(args)}}})
    expect(calls).toEqual([[toc, file]])
  })

  test('a callback that throws leaves raw HTML raw', () => {
    const tree = {type: 'root', children: [{type: 'raw', value: '<h2 id="a">A</h2>'}]}
    const processor = readers.raw().use(rehypeToc, {skip: {test: () => JSON.parse('')}})
    expect(() => processor.runSync(tree)).toThrow(SyntaxError)
    expect(tree.children).toEqual([{type: 'raw', value: '<h2 id="a">A</h2>'}])
  })
})

describe('data', () => {
  test('an entry has the documented shape', () => {
    expect(run('## Use\n\n### `a<b` & é').toc).toStrictEqual([
      {
        value: 'Use',
        depth: 2,
        id: 'use',
        href: '#use',
        number: '1',
        children: [
          {
            value: 'a<b & é',
            html: '<code>a&lt;b</code> &amp; é',
            depth: 3,
            id: 'ab--é',
            href: '#ab--%C3%A9',
            number: '1.1',
            children: [],
          },
        ],
      },
    ])
  })

  test('it is a superset of rehype-extract-toc’s', () => {
    const input = '# A\n\n## B *b*\n\n#### C\n\n## D'
    expect(run(input).toc).toMatchObject(run(input, {plugins: [rehypeSlug, extractToc]}).toc)
  })

  test('key and frontmatter say where it goes', () => {
    const {file} = run('## A', {options: {extract: {key: 'outline', frontmatter: 'list'}}})
    expect(Object.keys(file.data)).toEqual(['outline', 'matter'])
    expect(file.data.matter.list).toBe(file.data.outline)
  })

  test('Astro gets tocEntries unless that is turned off', () => {
    const data = {astro: {frontmatter: {}}}
    const entries = (extract) =>
      run('## A', {data, options: {extract}}).file.data.astro.frontmatter.tocEntries
    expect(entries(true)).toMatchObject([{id: 'a'}])
    expect(entries({frontmatter: false})).toBeUndefined()
  })

  test('a warning points into raw HTML', () => {
    const {messages} = run('## A {#a}\n\n<div>\n  <h2 id="a">B</h2>\n</div>')
    expect(messages).toMatchObject([{ruleId: 'duplicate-id', line: 4, column: 3}])
  })
})

describe('the MDX export', () => {
  const options = {extract: {export: 'toc'}}

  test('holds the entries, also after a second run', () => {
    const plugins = [[rehypeToc, options], () => rehypeToc(options)]
    const {exports, toc, messages} = run('## A `b`', {via: 'mdx', plugins})
    expect(exports.toc).toEqual(toc)
    expect(messages).toEqual([])
  })

  test('works on Markdown that MDX compiles', () => {
    const code = compileSync('## A', {format: 'md', rehypePlugins: [[rehypeToc, options]]})
    expect(String(code)).toContain('export const toc = [')
  })

  test.each([
    "export const toc = 'own'",
    "export const x = 'own'\nexport {x as toc}",
    "export const {a: [toc]} = {a: ['own']}",
  ])('gives way to %j', (code) => {
    const {exports, messages} = run(`${code}\n\n## A`, {via: 'mdx', options})
    expect(exports.toc).toBe('own')
    expect(messages).toMatchObject([{ruleId: 'export-conflict', line: 1}])
  })

  test.each(["export {toc} from 'x'", "import toc from 'x'", 'export function toc() {}'])(
    'gives way to %j',
    (code) => {
      const file = compileSync(`${code}\n\n## A`, {rehypePlugins: [[rehypeToc, options]]})
      expect(String(file)).not.toContain('export const toc')
      expect(file.messages).toMatchObject([{ruleId: 'export-conflict'}])
    },
  )

  test('is left out where it would crash rehype-stringify', () => {
    expect(run('## A', {options}).messages).toMatchObject([{ruleId: 'export-without-mdx'}])
  })
})

test('an imported <Toc /> is a component, not a marker', () => {
  const code = compileSync("import Toc from 'x'\n\n<Toc />\n\n## A", {rehypePlugins: [rehypeToc]})
  expect(String(code)).toContain('_jsx(Toc')
})

test.each([rehypeTocAnchors, rehypeTocExtract, rehypeTocInsert])(
  '%o gives ids by itself',
  (plugin) => {
    const {html} = run('## A\n\n## A\n\n## B {#own}', {plugins: [plugin]})
    expect(select('h2', html).map(({properties}) => properties.id)).toEqual(['a', 'a-1', 'own'])
  },
)

test('skipping outlasts rehype-raw, and leaves no mark', () => {
  const plugins = [[rehypeTocSkip, {text: 'a'}], rehypeRaw, rehypeTocExtract]
  const {html, outline} = run('## A\n\n## B', {plugins})
  expect(outline).toEqual(['B -> b'])
  expect(html).toBe('<h2 id="a">A</h2>\n<h2 id="b">B</h2>')
})

test('an id comes from the source where smart punctuation changed it', () => {
  const processor = readers.markdown(remarkSmartypants).use(rehypeToc).use(rehypeStringify)
  const {data} = processor.processSync("## A {#a--b}\n\n## B {#it's... .c}")
  expect(outlineOf(data.toc)).toEqual(['A -> a--b', "B -> it's..."])
})

test('a heading that changes is refreshed in place', () => {
  const first = run('Intro\n\n[[toc]]\n\n## Old').html
  const {html} = run(first.replace('Old</h2>', 'New</h2><h2>More</h2>'), {via: 'html'})
  expect(select('p + nav a', html).map(({children}) => children[0].value)).toEqual(['New', 'More'])
})

test('no node stands in the tree twice', () => {
  const processor = readers.markdown().use(rehypeToc, {anchors: {content: hast('b')}})
  const tree = processor.runSync(processor.parse('[TOC]\n\n[TOC]\n\n## *A*\n\n## *B*'))
  const nodes = elementsOf(tree).map(({node}) => node)
  expect(new Set(nodes).size).toBe(nodes.length)
})

test("slug.style 'rehype-slug' keeps that plugin’s ids", () => {
  const input = [
    '## Two  spaces',
    '## Read&nbsp;more',
    '## Limits[^a]',
    '## Sync <span class="no_toc">beta</span>',
    '## Cost $n^2$',
    '## ![Logo](a.png) Acme',
    '<h2>Step</h2>',
    '## Step\n\n## Step\n\n## Step 1',
    '[^a]: Note.',
  ].join('\n\n')
  const ids = (plugins) =>
    select('h2', run(input, {via: 'math', plugins}).html).map(({properties}) => properties.id)
  const theirs = ids([[rehypeSlug, {prefix: 'p-'}]])
  const ours = ids([[rehypeToc, {slug: {style: 'rehype-slug', prefix: 'p-'}}]])
  // It never saw the raw heading.
  expect(ours).toEqual(theirs.map((id) => id ?? 'p-step-2'))
  expect(ids([[rehypeToc, {slug: {prefix: 'p-'}}]])).not.toEqual(ours)
})

test('another plugin’s nodes may lack children and attributes', () => {
  const addBare = () => (tree) => {
    tree.children.push({type: 'mdxJsxFlowElement', name: 'hr'}, {type: 'element', tagName: 'p'})
  }
  expect(run('## A', {via: 'mdx', plugins: [addBare, rehypeToc]}).outline).toEqual(['A -> a'])
})
