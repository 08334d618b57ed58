import type {Transformer} from '@rehype-toc-kit/model/internal'
import type {SharedOptions} from '@rehype-toc-kit/options'
import {stepTransformer} from '@rehype-toc-kit/plugin'
import {insertStep} from './insert-toc.js'
import {type InsertOptions, insertSchema} from './options.js'

export {lines} from './list.js'
export {createList, labelNodes} from './page-list.js'
export {placeLists} from './place.js'
export {type InsertOptions, insertSchema, insertStep}

export interface Options extends InsertOptions, SharedOptions {}

/** Put the table of contents in the page. */
export default function rehypeTocInsert(options?: Readonly<Options> | null): Transformer {
  return stepTransformer(options, insertSchema, insertStep)
}
