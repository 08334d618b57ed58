// The attributes that hold an id. A moved id only gains a suffix, so nothing is encoded again.
import {decodeFragment, fragmentOf, references} from '@rehype-toc-kit/model/internal'

/** JSX and HTML spell hast's names in their own ways. */
const simplify = (name: string): string => name.toLowerCase().replace(/[-:]/g, '')
const idNames = new Set([...references.ids, 'for'].map(simplify))
const linkNames = new Set([...references.link, 'to'].map(simplify))
const startTag = /<!--.*?-->|<([a-z][^\s/>]*)(?:"[^"]*"|[^">])*>/gis

export function isComponent(tag: string): boolean {
  return !/^[a-z][^.]*$/.test(tag)
}

/** Whether an attribute may change when ids move. */
export function mayRefer(tag: string, name: string, value: string): boolean {
  if (name === 'name') return tag === 'a'
  // What a component does with its `id` is unknown: `<YouTube id="…" />`.
  if (/^(id|form|list|headers)$/.test(name)) return !isComponent(tag)
  if (linkNames.has(simplify(name))) return value.includes('#')
  return idNames.has(simplify(name)) || name === 'set:html' || value.includes('url(#')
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
    if (name === 'id' || name === 'name') return value + suffixOf(decode(value))
    if (idNames.has(simplify(name))) return value.replace(/\S+/g, (id) => id + suffixOf(decode(id)))
    if (!linkNames.has(simplify(name)))
      return value.replace(/(?<=url\(#)[^)]+/g, (id) => id + suffixOf(id))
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
