import {type Transformer, toTransformer} from '@rehype-toc-kit/core'
import {compilesMdx} from '@rehype-toc-kit/extract'
import type {Options} from './options.js'
import {tocTask} from './task.js'

export type {AnchorsOptions} from '@rehype-toc-kit/anchors'
export type {HeadingInfo} from '@rehype-toc-kit/core'
export type {ExtractOptions, TocEntry} from '@rehype-toc-kit/extract'
export type {InsertOptions} from '@rehype-toc-kit/insert'
export type {SkipOptions} from '@rehype-toc-kit/skip'
export type {SlugOptions} from '@rehype-toc-kit/slug'
export {tocSchema} from './options.js'
export {type Options, tocTask}

/** Give headings ids and anchors, and put the table of contents in the page and on `file.data`. */
export default function rehypeToc(this: unknown, options?: Readonly<Options> | null): Transformer {
  return toTransformer(tocTask(options, compilesMdx(this)))
}
