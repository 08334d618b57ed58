// The attributes that hold an id. A moved id only gains a suffix, so nothing is encoded again.
import {decodeFragment, fragmentOf} from '@rehype-toc-kit/model/internal'

const oneId = /^(id|name|for|htmlFor|form|list|popovertarget|commandfor)$/i
const manyIds =
  /^(headers|aria-(activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns))$/
const link = /^(href|to|usemap|xlink:?href)$/i
const startTag = /<!--.*?-->|<([a-z][^\s/>]*)(?:"[^"]*"|[^">])*>/gis

export function isComponent(tag: string): boolean {
  return !/^[a-z][^.]*$/.test(tag)
}

/** Whether an attribute may change when ids move. */
export function mayRefer(tag: string, name: string, value: string): boolean {
  if (name === 'name') return tag === 'a'
  // What a component does with its `id` is unknown: `<YouTube id="…" />`.
  if (/^(id|form|list|headers)$/.test(name)) return !isComponent(tag)
  if (link.test(name)) return value.includes('#')
  return oneId.test(name) || manyIds.test(name) || name === 'set:html' || value.includes('url(#')
}

/** Gives a function that makes an attribute's value follow the moved ids. */
export function follower(suffixes: Map<string, string>, hrefPrefix: string) {
  const suffixOf = (id: string): string => suffixes.get(id) ?? ''

  const follow = (
    value: string,
    name: string,
    decode: (text: string) => string = String,
  ): string => {
    if (name === 'set:html') return value.replace(startTag, followTag)
    if (oneId.test(name)) return value + suffixOf(decode(value))
    if (manyIds.test(name)) return value.replace(/\S+/g, (id) => id + suffixOf(decode(id)))
    if (!link.test(name)) return value.replace(/(?<=url\(#)[^)]+/g, (id) => id + suffixOf(id))
    return value + suffixOf(decodeFragment(fragmentOf(decode(value), hrefPrefix) ?? ''))
  }

  // Astro prints this HTML from a tree, with double quotes and numeric references throughout.
  const followTag = (whole: string, tag: string | undefined): string =>
    whole.replace(/ ([^\s=]+)="([^"]*)"/g, (attribute, name: string, value: string) =>
      tag && mayRefer(tag, name, value)
        ? ` ${name}="${follow(value, name, decodeReferences)}"`
        : attribute,
    )

  return follow
}

function decodeReferences(text: string): string {
  return text.replace(/&#x([\da-f]{2});/gi, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  )
}
