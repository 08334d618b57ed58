// Recognising the links that point a heading at itself, ours and other tools'.

import {decodeFragment, fragmentOf, toHref} from '../page/href.js'
import type {Heading, Link, Page, Place} from '../page/types.js'
import {classesOf, getAttribute, setAttribute} from '../tree/attributes.js'
import {textContent} from '../tree/descendants.js'
import {isTag, nameOf, type Tag} from '../tree/nodes.js'
import {neighbourIndex} from '../tree/siblings.js'

const sign = /^[\s\u200B]*(?:[#¶§🔗⚓\p{Private_Use}][\uFE0E\uFE0F]?[\s\u200B]*)$/u
const permalinkClass = /anchor|permalink|headerlink|hash-link|heading-link/i
const permalinkText = /^[^\p{L}\p{N}]*(?:(?:perma|direct )?link(?: to .*)?|anchor)?$/iu

/** Whether a text is only a sign such as `#` or `¶`. */
export function isPermalinkSign(value: string): boolean {
  return value === '#' || sign.test(value)
}

/**
 * Whether a link in a heading is decoration, not a part of its text.
 * A `likely` one may also be a link around the whole text. `named` is what has its classes.
 */
export function decorationOf(
  page: Page,
  link: Tag,
  named = link,
): 'certain' | 'likely' | undefined {
  const href = getAttribute(link, 'href')
  if (!href?.includes('#')) return undefined
  const first = link.children[0]
  const words =
    link.children.length === 1 && first?.type === 'text' ? first.value : textContent(link)
  if (isPermalinkSign(words) && !(first && nameOf(first) === 'code')) return 'certain'
  if (fragmentOf(href, page.settings.hrefPrefix) === undefined) return undefined
  if (getAttribute(link, 'ariaLabel') !== undefined) return 'likely'
  return hasPermalinkClass(named) && permalinkText.test(words.trim()) ? 'likely' : undefined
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
export function targetOf(page: Page, {fragment}: Link): string {
  return fragment.includes('%') && !page.ids.has(fragment) ? decodeFragment(fragment) : fragment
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
  const isPermalink = decorationOf(page, link.node) || hasPermalinkClass(link.node)
  return isPermalink ? {...link, parent, index} : undefined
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

export function hasPermalinkClass(link: Tag): boolean {
  return permalinkClass.test(classesOf(link).join(' '))
}
