import {type ExtractOptions, extractStep} from '@rehype-toc-kit/extract'
import {compilesMdx} from '@rehype-toc-kit/mdx'
import type {Task} from '@rehype-toc-kit/model/internal'
import {partialsFor} from '@rehype-toc-kit/partials/internal'
import type {Options} from './options.js'
import {taskWith} from './task.js'

/** All steps as one task, for the unified processor that is being set up. */
export function taskIn(processor: unknown, options: Readonly<Options> | null | undefined): Task {
  const extractWith = (extract: ExtractOptions) => extractStep(extract, compilesMdx(processor))
  return taskWith(options, extractWith, () => partialsFor(processor))
}
