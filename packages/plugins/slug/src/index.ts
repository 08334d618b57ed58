import {
  checkOptions,
  type SharedOptions,
  sharedSchema,
  type Transformer,
  toScanSettings,
} from '@rehype-toc-kit/model/internal'
import {toTransformer} from '@rehype-toc-kit/readers'
import {slugStep} from './give-ids.js'
import {type SlugOptions, slugSchema} from './options.js'

export {type SlugOptions, slugSchema, slugStep}

export interface Options extends SlugOptions, SharedOptions {}

/** Give every heading an id that is unique on its page. */
export default function rehypeTocSlug(
  this: unknown,
  options?: Readonly<Options> | null,
): Transformer {
  const checked = checkOptions(options, {...sharedSchema, ...slugSchema})
  const settings = {...toScanSettings(checked), readsAll: Boolean(checked.scope)}
  return toTransformer({settings, run: slugStep(checked)}, this)
}
