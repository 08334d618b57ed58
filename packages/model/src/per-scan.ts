import type {Page} from './model.js'
/** A value of the caller's own for each scan of a page, made on first use. */
export function perScan<Value>(create: (page: Page) => Value): (page: Page) => Value {
  const values = new WeakMap<object, Value>()
  return (page) => {
    if (!values.has(page.branches)) values.set(page.branches, create(page))
    return values.get(page.branches) as Value
  }
}
