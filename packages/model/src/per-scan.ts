import type {Page} from './model.js'

// Not a `WeakMap`: its values outlast V8's quick collections, and with them all of the page.
const valuesKey = Symbol('values')

/** A value of the caller's own for each scan of a page, made on first use. */
export function perScan<Value>(create: (page: Page) => Value): (page: Page) => Value {
  return (page) => {
    const scan: Page['branches'] & {[valuesKey]?: Map<unknown, Value>} = page.branches
    const values = scan[valuesKey] ?? new Map<unknown, Value>()
    if (!scan[valuesKey]) Object.defineProperty(scan, valuesKey, {value: values})
    if (!values.has(create)) values.set(create, create(page))
    return values.get(create) as Value
  }
}
