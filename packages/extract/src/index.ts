import {compilesMdx} from '@rehype-toc-kit/mdx'
import type {Transformer} from '@rehype-toc-kit/model/internal'
import type {SharedOptions} from '@rehype-toc-kit/options'
import {stepTransformer} from '@rehype-toc-kit/plugin'
import {extractStep} from './mdx-export.js'
import {type ExtractOptions, extractSchema} from './options.js'

export type {TocEntry} from '@rehype-toc-kit/model/internal'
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
