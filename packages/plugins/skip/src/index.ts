import type {SharedOptions, Transformer} from '@rehype-toc-kit/model/internal'
import {stepTransformer} from '@rehype-toc-kit/readers'
import {type SkipOptions, skipSchema} from './options.js'
import {skipStep} from './skip-headings.js'

export {type SkipOptions, skipSchema, skipStep}

export interface Options extends SkipOptions, SharedOptions {}

/** Keep headings out of the table of contents. Use it before the other plugins. */
export default function rehypeTocSkip(
  this: unknown,
  options?: Readonly<Options> | null,
): Transformer {
  return stepTransformer(options, skipSchema, skipStep, this)
}
