// What stands between the braces of `{#id .class key=value}` or kramdown's `{: #id}`.

import type {Attributes, Heading, Page} from '../page/types.js'
import {warn} from '../page/warn.js'
import {addClasses, propertyName, setAttribute} from '../tree/attributes.js'
import {readHeading} from './label.js'

const attribute =
  /\s*(?:#([^\s{}]+)|((?:\.[\p{L}_-][\p{L}\p{N}_-]*)+)|([\w:-]+)=(?:["“”]([^"“”]*)["“”]|['‘’](.*?)['‘’]|([^\s"'=<>]+)))(?:\s+|$)/guy

export function parseAttributes(inner: string): Attributes | undefined {
  const list = inner.replace(/^:/, '')
  const attributes: Required<Attributes> = {id: undefined, classes: [], pairs: []}
  let length = 0
  for (const [all, id, classes, key, double, single, bare] of list.matchAll(attribute)) {
    length += all.length
    if (id) attributes.id = id
    if (classes) attributes.classes.push(...classes.slice(1).split('.'))
    if (key) attributes.pairs.push([key, double ?? single ?? bare ?? ''])
  }
  // `{x=1}` alone is more likely a formula.
  const isMarked = attributes.id || attributes.classes[0] || /^:|(^|\s)data-toc-/.test(inner)
  return isMarked && length > 0 && length === list.length ? attributes : undefined
}

/** Give a heading the classes and the other attributes, but not the id. */
export function giveAttributes(
  page: Page,
  heading: Heading,
  {classes, pairs = []}: Attributes,
): void {
  addClasses(heading.node, classes)
  for (const [key, value] of pairs) {
    // Any other could run a script, in text that was only meant to be Markdown.
    if (/^(data-toc-[\w-]+|lang|dir|title)$/i.test(key)) {
      setAttribute(heading.node, propertyName(key.toLowerCase()), value)
      readHeading(page, heading)
    } else {
      const reason = `\`${key}\` is dropped: only data-toc-*, lang, dir and title reach a heading this way`
      warn(page, 'dropped-attribute', reason, heading.node)
    }
  }
}

/** Join the attributes of two lists. The later one's id wins. */
export function joinAttributes(first: Attributes, second: Attributes): Required<Attributes> {
  const pairs = [...(first.pairs ?? []), ...(second.pairs ?? [])]
  return {id: second.id ?? first.id, classes: [...first.classes, ...second.classes], pairs}
}
