import type {Page} from '../page/types.js'
import {warn} from '../page/warn.js'
import {getAttribute, hasAttribute, propertyName} from '../tree/attributes.js'
import {type JsxElement, nameOf, type Tag} from '../tree/nodes.js'

/** The tags that the walk stops for, by what it does there. */
const tagsByRole = {
  heading: 'h1 h2 h3 h4 h5 h6',
  link: 'a area base',
  control: 'button input label select',
  paragraph: 'p',
  item: 'li',
  container:
    'article aside blockquote body center dd details dialog div fieldset figure footer form header html main nav section',
  list: 'ol ul',
  marker: 'toc',
  inert: 'iframe script style template textarea xmp',
}

export type Role = keyof typeof tagsByRole

// Not a `Map`: a parser makes a new string for each tag name, and hashing them all costs small
// pages a twentieth of their time.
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
  const isLink = name.endsWith('Link') || hasAttribute(node, 'href')
  return roleOfTag(name) ?? (isLink ? 'link' : undefined)
}

/** Whether a link may not stand in it. */
export function isLinkOrButton(node: Tag): boolean {
  if (/^(a|button)$/.test(nameOf(node))) return true
  return node.type !== 'element' && roleOfJsx(node) === 'link'
}

/** The rank of an MDX component that the option `components` names as a heading. */
export function componentRank(page: Page, node: Tag): number | undefined {
  const {components} = page.settings
  const name = nameOf(node)
  const given = components && Object.hasOwn(components, name) ? components[name] : undefined
  if (typeof given !== 'string') return given
  const rank = /^h?([1-6])$/i.exec(getAttribute(node, propertyName(given)) ?? '')?.[1]
  if (rank) return Number(rank)
  const reason = `This \`${name}\` is not listed, because its rank is not known: write \`${given}={2}\` or \`${given}="h2"\``
  warn(page, 'computed-heading', reason, node)
  return undefined
}
