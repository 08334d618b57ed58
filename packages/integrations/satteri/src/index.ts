import type {Options} from '@rehype-toc-kit/toc'
import type {SatteriPlugin} from './host.js'
import {createSatteriPlugin} from './plugin.js'

export type {Options, SatteriPlugin}

/** `rehypeToc` for Sätteri, Astro 7's default processor, which runs no rehype plugins. */
export default function satteriToc(options?: Readonly<Options> | null): SatteriPlugin {
  return createSatteriPlugin(options)
}
