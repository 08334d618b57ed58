import type {SharedOptions, Step, Transformer} from '@rehype-toc-kit/model/internal'
import {optionsInUse, stepTransformer} from '@rehype-toc-kit/readers'
import {type SkipOptions, skipSchema} from './options.js'
import {skipStep} from './skip-headings.js'

export {type SkipOptions, skipSchema, skipStep}

export interface Options extends SkipOptions, SharedOptions {}

/** Keep headings out of the table of contents. Use it before the other plugins. */
export default function rehypeTocSkip(
  this: unknown,
  options?: Readonly<Options> | null,
): Transformer {
  // `slug` comes later, when a suffix that its `explicit: false` wants as text would be gone.
  const isExplicit = !optionsInUse(this).some(({explicit}) => explicit === false)
  const createStep = (checked: SkipOptions): Step => skipStep(checked, isExplicit)
  return stepTransformer(options, skipSchema, createStep, this)
}
