import type {Task, Transformer} from '@rehype-toc-kit/model/internal'
import {refuseSatteri, toTransformer} from '@rehype-toc-kit/readers'
import {environmentOf} from './environment.js'
import type {Options} from './options.js'
import {createTask} from './task.js'

export type {AnchorsOptions} from '@rehype-toc-kit/anchors'
export type {ExtractOptions, TocEntry} from '@rehype-toc-kit/extract'
export type {InsertOptions} from '@rehype-toc-kit/insert'
export type {HeadingInfo} from '@rehype-toc-kit/model/internal'
export type {SkipOptions} from '@rehype-toc-kit/skip'
export type {SlugOptions} from '@rehype-toc-kit/slug'
export {tocSchema} from './options.js'
export type {Options}

/** All steps as one task, for `rehypeToc` and for hosts that run no rehype plugins. */
export function tocTask(options?: Readonly<Options> | null, isMdx = false): Task {
  return createTask(options, environmentOf(undefined, isMdx))
}

/** Give headings ids and anchors, and put the table of contents in the page and on `file.data`. */
export default function rehypeToc(this: unknown, options?: Readonly<Options> | null): Transformer {
  refuseSatteri(options)
  return toTransformer(createTask(options, environmentOf(this)), this)
}
