import {type SharedOptions, stepTransformer, type Transformer} from '@rehype-toc-kit/core'
import {type SkipOptions, skipSchema} from './options.js'
import {skipStep} from './skip-headings.js'

export {type SkipOptions, skipSchema, skipStep}

export interface Options extends SkipOptions, SharedOptions {}

/** Keep headings out of the table of contents. Use it before the other plugins. */
export default function rehypeTocSkip(options?: Readonly<Options> | null): Transformer {
  return stepTransformer(options, skipSchema, skipStep)
}
