// Where a step keeps what is its own.
import type {VFile} from 'vfile'
import type {Page} from './types.js'

/** A value of the caller's own for each scan of a page, made on first use. */
export function perScan<Value>(create: (page: Page) => Value): (page: Page) => Value {
  return (page) => {
    if (!page.state.has(create)) page.state.set(create, create(page))
    return page.state.get(create) as Value
  }
}

/**
 * A value that lasts through all of the small plugins, each of which scans the page anew. It lives
 * on the file, as rehype-raw rebuilds nodes. Two installed copies of this package share it by `name`.
 */
export function perFile<Value>(name: string, create: () => Value): (file: VFile) => Value {
  const key = Symbol.for(`rehype-toc-kit.${name}`)
  return (file) => {
    if (!(key in file)) Object.defineProperty(file, key, {value: create()})
    return Reflect.get(file, key)
  }
}
