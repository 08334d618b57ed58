// Recognising the links that point a heading at itself, ours and other tools'.
import {decodeFragment, fragmentOf, toHref} from '../href.js'
import type {Heading, Link, Page, Place} from '../model.js'
import {classesOf, getAttribute, setAttribute} from '../tree/attributes.js'
import {isTag, nameOf, neighbourIndex, type Tag, textContent} from '../tree/nodes.js'

const sign = /^[\s\u200B]*(?:[#¶§🔗⚓\p{Private_Use}][\uFE0E\uFE0F]?[\s\u200B]*)$/u
const permalinkClass = /anchor|permalink|headerlink|hash-link|heading-link/i
const permalinkText = /^[^\p{L}\p{N}]*(?:(?:perma|direct )?link(?: to .*)?|anchor)?$/iu

/** Whether a text is only a sign such as `#` or `¶`. */
export function isPermalinkSign(value: string): boolean {
  return value === '#' || sign.test(value)
}

/**
 * Whether a link in a heading is decoration, not a part of its text.
 * A `likely` one may also be a link around the whole text.
 */
export function decorationOf(page: Page, link: Tag): 'certain' | 'likely' | undefined {
  const href = getAttribute(link, 'href')
  if (!href?.includes('#')) return undefined
  const first = link.children[0]
  const words =
    link.children.length === 1 && first?.type === 'text' ? first.value : textContent(link)
  if (isPermalinkSign(words) && !(first && nameOf(first) === 'code')) return 'certain'
  if (fragmentOf(href, page.settings.hrefPrefix) === undefined) return undefined
  if (getAttribute(link, 'ariaLabel') !== undefined) return 'likely'
  return hasPermalinkClass(link) && permalinkText.test(words.trim()) ? 'likely' : undefined
}

export function toLink(page: Page, node: Tag): Link | undefined {
  const href = getAttribute(node, 'href')
  if (href === undefined) return undefined
  let fragment = fragmentOf(href, page.settings.hrefPrefix)
  // Some generators spell out the page: `os.html#cpus`.
  if (fragment === undefined && decorationOf(page, node) === 'certain') {
    fragment = href.slice(href.indexOf('#') + 1)
  }
  return fragment ? {node, fragment} : undefined
}

/** The id that a link names. */
function targetOf(page: Page, {fragment}: Link): string {
  return fragment.includes('%') && !page.ids.has(fragment) ? decodeFragment(fragment) : fragment
}

/** The id that a heading's own permalink reaches: inside it (Node.js) or on its section (Sphinx). */
export function permalinkId(page: Page, heading: Heading): string | undefined {
  if (!heading.links) return undefined
  for (const link of heading.links) {
    const target = targetOf(page, link)
    const order = page.ids.get(target) ?? page.names.get(target)
    if (order === heading.order) return target
    if (order === heading.order - 1 && opensSection(heading, target)) return target
  }
  return undefined
}

/** The id that its permalink would reach, had an earlier element not the same one. */
export function repeatedTarget(page: Page, heading: Heading): string | undefined {
  const targets = heading.links?.map((link) => targetOf(page, link))
  return targets?.find((id) => heading.repeatedIds?.has(id) || opensSection(heading, id))
}

/** A permalink to the heading that stands right before or after it. */
export function siblingPermalink(
  page: Page,
  heading: Heading,
  step: 1 | -1,
  id = heading.id,
): (Place<Tag> & Link) | undefined {
  const {parent} = heading
  const index = neighbourIndex(parent.node.children, heading.index, step)
  const node = index < 0 ? undefined : parent.node.children[index]
  const link = node && isTag(node) && nameOf(node) === 'a' ? toLink(page, node) : undefined
  if (!link || targetOf(page, link) !== id) return undefined
  return decorationOf(page, link.node) || hasPermalinkClass(link.node)
    ? {...link, parent, index}
    : undefined
}

export function hasPermalink(page: Page, heading: Heading): boolean {
  if (heading.links?.some((link) => targetOf(page, link) === heading.id)) return true
  return Boolean(siblingPermalink(page, heading, -1) ?? siblingPermalink(page, heading, 1))
}

/** Point the permalinks that named `oldId` at the heading's id. */
export function movePermalinks(page: Page, heading: Heading, oldId: string): void {
  const links = (heading.links ?? []).filter((link) => targetOf(page, link) === oldId)
  const sibling =
    siblingPermalink(page, heading, 1, oldId) ?? siblingPermalink(page, heading, -1, oldId)
  if (links.length === 0 && sibling) links.push(sibling)
  for (const link of links) {
    link.fragment = toHref(heading.id, '')
    setAttribute(link.node, 'href', page.settings.hrefPrefix + link.fragment)
  }
}

/** The target of a permalink that the heading has outgrown: it reaches nothing, or another heading. */
export function staleTarget(page: Page, heading: Heading): string | undefined {
  for (const link of heading.links ?? []) {
    const {node} = link
    const target = targetOf(page, link)
    if (!hasPermalinkClass(node) || target === 'top') continue
    const isDecoration = decorationOf(page, node) || getAttribute(node, 'ariaHidden') === 'true'
    const order = page.ids.get(target) ?? page.names.get(target)
    if (isDecoration && (order === undefined || order % 2 === 1)) return target
  }
  return undefined
}

function hasPermalinkClass(link: Tag): boolean {
  return permalinkClass.test(classesOf(link).join(' '))
}

function opensSection(heading: Heading, id: string): boolean {
  let section: Heading['parent'] | undefined = heading.parent
  for (; section?.firstHeading === heading.order; section = section.parent) {
    if (isTag(section.node) && getAttribute(section.node, 'id') === id) return true
  }
  return false
}
