// Real pipelines for each way that a page reaches the plugins.
import {evaluateSync} from '@mdx-js/mdx'
import {selectAll} from 'hast-util-select'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import rehypeKatex from 'rehype-katex'
import rehypeParse from 'rehype-parse'
import rehypeRaw from 'rehype-raw'
import rehypeStringify from 'rehype-stringify'
import rehypeToc from 'rehype-toc-kit'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdxFrontmatter from 'remark-mdx-frontmatter'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'

const markdown = (...remarkPlugins) =>
  unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(remarkPlugins)
    .use(remarkRehype, {allowDangerousHtml: true})

function oneRawNode() {
  this.parser = (value) => ({type: 'root', children: [{type: 'raw', value}]})
}

export const readers = {
  html: () => unified().use(rehypeParse, {fragment: true}),
  document: () => unified().use(rehypeParse),
  raw: () => unified().use(oneRawNode),
  markdown,
  'markdown-raw': () => markdown().use(rehypeRaw),
  math: () => markdown(remarkMath).use(rehypeKatex),
}

/** Stands in for an author's components: each one shows its children. */
const components = Object.fromEntries(
  ['Tabs', 'Badge', 'Link'].map((name) => [
    name,
    ({children}) => createElement(name === 'Tabs' ? 'div' : 'span', {'data-is': name}, children),
  ]),
)

export function renderMdx(exports) {
  return renderToStaticMarkup(createElement(exports.default, {components, name: 'Ada'}))
}

/** Run `plugins` (by default `rehypeToc` with `options`) on a page. */
export function run(input, {via = 'markdown', options, plugins, matter, data} = {}) {
  const used = plugins ?? [[rehypeToc, options]]
  const file = new VFile({value: input, data: structuredClone({...data, ...(matter && {matter})})})
  let html
  let exports
  if (via === 'mdx') {
    const remarkPlugins = [remarkGfm, remarkFrontmatter, remarkMdxFrontmatter]
    exports = evaluateSync(file, {...runtime, remarkPlugins, rehypePlugins: used})
    html = renderMdx(exports)
  } else {
    const processor = readers[via]().use(used).use(rehypeStringify, {allowDangerousHtml: true})
    html = String(processor.processSync(file))
  }
  const {toc} = file.data
  return {html, toc, file, exports, messages: file.messages, outline: toc && outlineOf(toc)}
}

/** One `value -> id` line for each entry, indented by level. */
export function outlineOf(toc, indent = '') {
  return toc.flatMap(({value, id, children = []}) => [
    `${indent}${value} -> ${id}`,
    ...outlineOf(children, `${indent}  `),
  ])
}

export function flatEntries(toc) {
  return toc.flatMap((entry) => [entry, ...flatEntries(entry.children)])
}

const parsers = {html: readers.html().freeze(), document: readers.document().freeze()}

export function parse(html) {
  return parsers[/<!doctype|<html/i.test(html) ? 'document' : 'html'].parse(html)
}

export function select(selector, html) {
  return selectAll(selector, typeof html === 'string' ? parse(html) : html)
}
