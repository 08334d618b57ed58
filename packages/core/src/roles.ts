import {getAttribute} from './tree/attributes.js'
import type {Element, JsxElement, Literal} from './tree/nodes.js'

/** The tags that the walk stops for, by what it does there. */
const tagsByRole = {
  heading: 'h1 h2 h3 h4 h5 h6',
  link: 'a area base',
  control: 'button input label select',
  paragraph: 'p',
  item: 'li',
  container: 'article aside blockquote body center details div footer header html main nav section',
  list: 'ol ul',
  marker: 'toc',
  inert: 'iframe script style template textarea xmp',
}

export type Role = keyof typeof tagsByRole

// Not a `Map`: a parser makes a new string for each tag name, and hashing them all costs more
// than the rest of the walk.
const buckets: Array<Array<{tag: string; role: Role}> | undefined> = new Array(1024).fill(undefined)
for (const [role, tags] of Object.entries(tagsByRole) as Array<[Role, string]>) {
  for (const tag of tags.split(' ')) {
    buckets[bucketOf(tag)] = [...(buckets[bucketOf(tag)] ?? []), {tag, role}]
  }
}

function bucketOf(name: string): number {
  return ((name.length & 31) << 5) | (name.charCodeAt(0) & 31)
}

export function roleOfTag(name: string): Role | undefined {
  const bucket = buckets[bucketOf(name)]
  if (bucket) for (const {tag, role} of bucket) if (tag === name) return role
  return undefined
}

export function roleOfJsx(node: JsxElement): Role | undefined {
  const name = node.name ?? ''
  if (name.toLowerCase() === 'toc') return 'marker'
  const isLink = name.endsWith('Link') || getAttribute(node, 'href') !== undefined
  return roleOfTag(name) ?? (isLink ? 'link' : undefined)
}

/**
 * For hosts where reading a node is costly: how much of this element or text a scan could need.
 * An element without such a node in it may be handed over without its content.
 */
export function needOf(node: Element | Literal): 'subtree' | 'node' | undefined {
  if (node.type !== 'element') return /toc|\{:/i.test(node.value) ? 'node' : undefined
  const role = roleOfTag(node.tagName)
  const {id, name, href, dataToc} = node.properties
  if (role === 'heading' || dataToc !== undefined || String(href).includes('#')) return 'subtree'
  return role === 'marker' || id !== undefined || name !== undefined ? 'node' : undefined
}
