import {isRecord, OptionError} from '@rehype-toc-kit/model/internal'

/** Sätteri calls a function in its list of plugins with a description of the document. */
export function refuseSatteri(options: unknown): void {
  if (isRecord(options) && 'sourceFormat' in options) {
    throw new OptionError('Sätteri needs `satteriToc()`, called, from rehype-toc-kit/satteri')
  }
}
