import {dataStep} from '@rehype-toc-kit/extract/internal'
import {OptionError, type Transformer, transformerWith} from '@rehype-toc-kit/model/internal'
import {refuseSatteri} from '@rehype-toc-kit/readers'
import type {Options as AllOptions} from './options.js'
import {createTask} from './task.js'

export type {TocEntry} from '@rehype-toc-kit/model/internal'

export interface Options extends AllOptions {
  raw?: false | undefined
  partials?: false | undefined
}

/** `rehypeToc` without raw HTML and MDX, for browsers. */
export default function rehypeTocLite(options?: Readonly<Options> | null): Transformer {
  refuseSatteri(options)
  const task = createTask(options, {
    extractStep: dataStep,
    partials() {
      throw new OptionError("/lite reads no MDX, so it has no `partials`: use 'rehype-toc-kit'")
    },
  })
  if (options?.raw) {
    throw new OptionError("/lite reads no raw HTML: use rehype-raw first, or 'rehype-toc-kit'")
  }
  return transformerWith(undefined, task)
}
