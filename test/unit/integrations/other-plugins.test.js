// Other people's plugins before and after ours.
import {compileSync} from '@mdx-js/mdx'
import rehypeShiki from '@shikijs/rehype'
import rehypeAutolinkHeadings from 'rehype-autolink-headings'
import rehypeFormat from 'rehype-format'
import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import rehypeToc from 'rehype-toc-kit'
import rehypeTocCheck from 'rehype-toc-kit/check'
import satteriToc from 'rehype-toc-kit/satteri'
import rehypeTocSkip from 'rehype-toc-kit/skip'
import remarkFrontmatter from 'remark-frontmatter'
import remarkMdxFrontmatter from 'remark-mdx-frontmatter'
import remarkSmartypants from 'remark-smartypants'
import remarkTwemoji from 'remark-twemoji'
import remarkWikiLink from 'remark-wiki-link'
import {markdownToHtml} from 'satteri'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {textOf} from '../../support/dom.js'
import {fixtures} from '../../support/fixtures.js'
import {outlineOf, readers, run, select} from '../../support/pipelines.js'

async function build(input, remarkPlugins, rehypePlugins = [rehypeToc]) {
  const processor = readers.markdown(...remarkPlugins).use(rehypePlugins)
  const file = await processor.use(rehypeStringify, {allowDangerousHtml: true}).process(input)
  return {html: String(file), toc: file.data.toc, outline: outlineOf(file.data.toc), file}
}

const shiki = [rehypeShiki, {theme: 'min-light', langs: ['js'], inline: 'tailing-curly-colon'}]

test.each([
  ['before', [shiki, rehypeToc]],
  ['after', [rehypeToc, shiki]],
])('Shiki %s us', async (_, plugins) => {
  const input = '## Call `run(){:js}` first\n\n## `stop(){:js}` {#halt}\n\n## Write `{:toc}`'
  const {html, outline} = await build(input, [], plugins)
  expect(outline).toEqual([
    'Call run() first -> call-run-first',
    'stop() -> halt',
    'Write {:toc} -> write-toc',
  ])
  expect(textOf(select('nav a', html)[0])).toBe('Call run() first')
  expect(select('h2 .shiki', html)).toHaveLength(2)
})

const wikiPage = '## A\n\n[[toc section]]\n\n### B\n\n[[TOC]]\n\n[[Tocantins]]\n\n[toc](/toc)'

test.each([
  ['remark-wiki-link', () => build(wikiPage, [remarkWikiLink])],
  [
    'Sätteri',
    () => markdownToHtml(wikiPage, {features: {wikilinks: true}, hastPlugins: [satteriToc()]}),
  ],
])('%s makes a link of a marker', async (_, create) => {
  const {html} = await create()
  expect(select('nav', html).map((nav) => select('a', nav).length)).toEqual([1, 2])
  expect(select('p > a', html).map((link) => textOf(link))).toEqual(['Tocantins', 'toc'])
})

test('remark-twemoji: an emoji stays in the label, and out of the id', async () => {
  const {outline} = await build('## Linux ✅\n\n## Go 🚀 {#go}', [remarkTwemoji])
  expect(outline).toEqual(['Linux ✅ -> linux', 'Go 🚀 -> go'])
})

test('remark-smartypants changes nothing in a suffix', async () => {
  const input = `## It's {#a--b .c--d data-toc-label="In short" data-toc-aliases='x--y'}

## B
{: #b data-toc-label="Bee"}

[[toc 2--3]]`
  const {html, outline, file} = await build(input, [remarkSmartypants])
  expect(outline).toEqual(['In short -> a--b', 'Bee -> b'])
  expect(select('h2.c--d > #x--y, nav[data-toc-levels="2-3"]', html)).toHaveLength(2)
  expect(file.messages).toEqual([])
})

const parsed = fixtures.filter(({via}) => via === 'html' || via === 'document')

test.each(parsed)('rehype-format before and after us: $name', (fixture) => {
  const ours = [rehypeToc, fixture.options]
  const count = (html) => select('[data-toc] a, a.anchor', html).length
  const before = run(fixture.input, {...fixture, plugins: [rehypeFormat, ours]})
  const after = run(fixture.input, {...fixture, plugins: [ours, rehypeFormat]})
  const again = run(after.html, fixture)
  const expected = [fixture.outline, count(run(fixture.input, fixture).html)]
  for (const {outline, html} of [before, again]) expect([outline, count(html)]).toEqual(expected)
})

test.each([
  ['another name', {name: 'meta'}, 'toc: {maxLevel: 2}'],
  ['a YAML alias', {}, 'short: &short {maxLevel: 2, title: null}\ntoc: *short'],
  ['both, and a circle', {name: 'meta'}, 'a: &a {b: *a}\nc: &c {maxLevel: 2}\ntoc: *c'],
])('remark-mdx-frontmatter with %s', (_, options, yaml) => {
  const remarkPlugins = [remarkFrontmatter, [remarkMdxFrontmatter, options]]
  const input = `---\n${yaml}\n---\n\n## A\n\n### B`
  const file = compileSync(input, {remarkPlugins, rehypePlugins: [rehypeToc]})
  expect(outlineOf(file.data.toc)).toEqual(['A -> a'])
})

test.each([rehypeToc, rehypeTocSkip])(
  'a class on JSX follows elementAttributeNameCase',
  (plugin) => {
    const compile = (elementAttributeNameCase) =>
      String(compileSync('<h2>A [!toc]</h2>', {elementAttributeNameCase, rehypePlugins: [plugin]}))
    expect(compile('html')).toContain('class: "no_toc"')
    expect(compile('react')).toContain('className: "no_toc"')
  },
)

test('a tree with nested roots, dashed keys, a cut-up marker and no source', () => {
  const text = (value) => ({type: 'text', value})
  const tag = (tagName, properties, ...children) => ({
    type: 'element',
    tagName,
    properties,
    children,
  })
  const root = (...children) => ({type: 'root', children})
  const tree = root(
    tag('p', {}, ...[...'[[toc]]'].map(text)),
    tag('p', {}, tag('a', {className: ['internal'], href: '/toc'}, text('toc'))),
    root(tag('h2', {'data-toc-label': 'One'}, text('A'))),
    tag(
      'h2',
      {class: 'wide'},
      root(text('B')),
      tag('i', {'aria-hidden': 'true'}, text('x')),
      text(' {.c}'),
    ),
    tag('div', {'aria-hidden': 'true'}, tag('h2', {}, text('C'))),
  )
  const file = new VFile()
  rehypeToc()(tree, file)
  expect(outlineOf(file.data.toc)).toEqual(['One -> a', 'B -> b'])
  expect(tree.children.slice(0, 2).map(({tagName}) => tagName)).toEqual(['nav', 'nav'])
  expect(tree.children[3].properties).toEqual({class: 'wide c', id: 'b'})
})

test('check prints a link as it was written', () => {
  const {messages} = run('[a](#größe) [b](#a%20b) <a href="#%C3%A9">c</a>', {
    plugins: [rehypeTocCheck],
  })
  expect(messages.map(({reason}) => /'(.*?)'/.exec(reason)[1])).toEqual([
    '#größe',
    '#a%20b',
    '#%C3%A9',
  ])
})

test.each([
  ['Use[#go]', 'put a space before it'],
  ['C#{#go}', 'put a space before it'],
  ['{#go}', 'no other text'],
  ['Use {#go now}', 'braces take only'],
  ['Use [#1st]', 'starts with a letter'],
  ['Use [!toc all]', '`[!toc tree]`'],
  ['*Use [a {#go}](/x)*', 'move it to the very end'],
])('the warning for ## %s says why', (text, why) => {
  expect(run(`## ${text}`).messages).toMatchObject([{reason: expect.stringContaining(why)}])
})

test.each(['prepend', 'append', 'wrap'])('rehype-autolink-headings (%s) before us', (behavior) => {
  const plugins = [rehypeSlug, [rehypeAutolinkHeadings, {behavior}], rehypeToc]
  const {html, outline} = run('## Use {#start}\n\n## Thanks [!toc]', {plugins})
  expect(outline).toEqual(['Use -> start'])
  expect(select('h2 a', html).map(({properties}) => properties.href)).toEqual([
    '#start',
    '#thanks-toc',
  ])
  expect(html).not.toMatch(/\{#|\[!/)
})
