import {
  checkOptions,
  type SharedOptions,
  sharedSchema,
  type Transformer,
  toScanSettings,
  toTransformer,
} from '@rehype-toc-kit/core'
import {anchorsStep} from './add-anchors.js'
import {type AnchorsOptions, anchorsSchema} from './options.js'

export {type AnchorsOptions, anchorsSchema, anchorsStep}

export interface Options extends AnchorsOptions, SharedOptions {}

/** Link each listed heading to itself. */
export default function rehypeTocAnchors(options?: Readonly<Options> | null): Transformer {
  const checked = checkOptions(options, {...sharedSchema, ...anchorsSchema})
  return toTransformer({settings: toScanSettings(checked), run: anchorsStep(checked)})
}
