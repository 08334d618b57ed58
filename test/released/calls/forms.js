// Running a user's own task on each form of the sample page.
import {samples} from '../cases/samples.js'
import {piped} from '../observe.js'

export const forms = [...samples, {...samples[0], via: 'raw'}]

/** Written out, as `ScanSettings` allowed: it must work without any field added since. */
export const settings = {within: undefined, enabled: true, raw: true, hrefPrefix: '#'}

/** What `step` gives on each form, with the page that it leaves. */
export function inTask({core}, step, {before = '', matter, ...more} = {}) {
  return forms.map(({via, input}) => {
    let seen
    const run = (page) => {
      seen = step(page)
    }
    const plugin = () => core.toTransformer({settings: {...settings, ...more}, run})
    return {...piped([plugin], {via, matter, input: before + input}), seen}
  })
}

/** A node without its position and whatever a scan notes on it. */
export function shapeOf(node) {
  const {type, tagName, value, properties, children} = node
  return {type, tagName, value, properties: {...properties}, children: children?.map(shapeOf)}
}

export const tag = (tagName, properties = {}, ...children) => ({
  type: 'element',
  tagName,
  properties,
  children: children.map((value) => (typeof value === 'string' ? {type: 'text', value} : value)),
})
