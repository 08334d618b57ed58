import type {Transformer} from '@rehype-toc-kit/model/internal'
import type {SharedOptions} from '@rehype-toc-kit/options'
import {stepTransformer} from '@rehype-toc-kit/plugin'
import {slugStep} from './give-ids.js'
import {type SlugOptions, slugSchema} from './options.js'

export {type SlugOptions, slugSchema, slugStep}

export interface Options extends SlugOptions, SharedOptions {}

/** Give every heading an id that is unique on its page. */
export default function rehypeTocSlug(options?: Readonly<Options> | null): Transformer {
  return stepTransformer(options, slugSchema, slugStep)
}
