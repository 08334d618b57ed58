import {type SharedOptions, stepTransformer, type Transformer} from '@rehype-toc-kit/core'
import {insertStep} from './insert-toc.js'
import {type InsertOptions, insertSchema} from './options.js'

export {createList, labelNodes, lines} from './list.js'
export {placeLists} from './place.js'
export {type InsertOptions, insertSchema, insertStep}

export interface Options extends InsertOptions, SharedOptions {}

/** Put the table of contents in the page. */
export default function rehypeTocInsert(options?: Readonly<Options> | null): Transformer {
  return stepTransformer(options, insertSchema, insertStep)
}
