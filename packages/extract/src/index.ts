import {type SharedOptions, stepTransformer, type Transformer} from '@rehype-toc-kit/core'
import {extractStep} from './extract-toc.js'
import {compilesMdx} from './mdx-export.js'
import {type ExtractOptions, extractSchema} from './options.js'

export type {TocEntry} from '@rehype-toc-kit/core'
export {compilesMdx, type ExtractOptions, extractSchema, extractStep}

export interface Options extends ExtractOptions, SharedOptions {}

/** Put the table of contents on `file.data.toc`. */
export default function rehypeTocExtract(
  this: unknown,
  options?: Readonly<Options> | null,
): Transformer {
  return stepTransformer(options, extractSchema, (checked) =>
    extractStep(checked, compilesMdx(this)),
  )
}
