// A user's TypeScript. It is compiled and run in a project that has installed the package.
import {Liquid} from 'liquidjs'
import {createElement} from 'react'
import rehypeToc, {type Options, type TocEntry} from 'rehype-toc-kit'
import rehypeTocAnchors from 'rehype-toc-kit/anchors'
import rehypeTocCheck from 'rehype-toc-kit/check'
import {copyLinks, scrollSpy} from 'rehype-toc-kit/client'
import type {Heading} from 'rehype-toc-kit/core'
import rehypeTocExtract from 'rehype-toc-kit/extract'
import {addToc} from 'rehype-toc-kit/html'
import rehypeHtmlToc from 'rehype-toc-kit/html-toc'
import rehypeTocInsert from 'rehype-toc-kit/insert'
import rehypeJekyllToc from 'rehype-toc-kit/jekyll-toc'
import rehypeJekyllTocGenerator from 'rehype-toc-kit/jekyll-toc-generator'
import liquidToc from 'rehype-toc-kit/liquid'
import {Toc} from 'rehype-toc-kit/react'
import {renderToc} from 'rehype-toc-kit/render'
import satteriToc from 'rehype-toc-kit/satteri'
import rehypeTocSkip from 'rehype-toc-kit/skip'
import rehypeTocSlug from 'rehype-toc-kit/slug'
import {markdownToHtml} from 'satteri'
import {unified} from 'unified'
import {VFile} from 'vfile'

const options: Options = {maxLevel: 3, skip: {test: ({depth}) => depth > 2}}
const file = new VFile()
const heading = {
  type: 'element' as const,
  tagName: 'h2',
  properties: {},
  children: [{type: 'text' as const, value: 'A'}],
}
unified()
  .use(rehypeToc, options)
  .runSync({type: 'root', children: [heading]}, file)
const toc: TocEntry[] | undefined = file.data.toc

unified()
  .use(rehypeTocSkip, {text: 'A'})
  .use(rehypeTocSlug, {style: 'ascii'})
  .use(rehypeTocAnchors, {position: 'wrap'})
  .use(rehypeTocExtract)
  .use(rehypeTocInsert, {at: 'bottom'})
  .use(rehypeTocCheck)
  .use(rehypeJekyllToc, {min_level: 2})
  .use(rehypeHtmlToc, {h_tags: [2, 3]})
  .use(rehypeJekyllTocGenerator, {tocTopTag: 'h2'})
  .freeze()
// @ts-expect-error: not a position.
unified().use(rehypeToc, {anchors: {position: 'above'}})
new Liquid().plugin(liquidToc)
scrollSpy()()
copyLinks({message: 'Copied'})()
renderToc(toc, {className: 'toc-sidebar', maxLevel: 3})
createElement(Toc, {entries: toc, numbered: true})
// @ts-expect-error: a sidebar goes where the layout puts it.
createElement(Toc, {entries: toc, at: 'top'})

const fromString: Heading['id'] | undefined = addToc('<h2>A</h2>').toc[0]?.id
const {html} = await markdownToHtml('## A', {hastPlugins: [satteriToc(options)]})
console.log(toc?.[0]?.id, fromString, /<h2 id="(\w+)"/.exec(html)?.[1])
