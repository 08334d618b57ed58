import type {Transformer} from '@rehype-toc-kit/model/internal'
import {nuxtSite} from '@rehype-toc-kit/readers'
import type {Options} from '@rehype-toc-kit/toc'
import {isNuxt, setUpModule} from './module.js'
import {nuxtTransformer} from './transformer.js'
import {trapSidebar} from './trap.js'

export type {Options}

/** A Nuxt module for Nuxt Content, whose `toc` then follows ours. It takes `rehypeToc`'s options. */
export default function nuxtToc(options: Readonly<Options> | undefined, nuxt: object): undefined
/** The same as a rehype plugin, for Nuxt MDC, which has no hooks for a module. */
export default function nuxtToc(this: unknown, options?: Readonly<Options> | null): Transformer
export default function nuxtToc(
  this: unknown,
  options?: Readonly<Options> | null,
  nuxt?: object,
): Transformer | undefined {
  if (isNuxt(nuxt)) return setUpModule(nuxt, options ?? {})
  const site = nuxtSite(this)
  return nuxtTransformer(this, options, site ?? {}, trapSidebar(this, site))
}
