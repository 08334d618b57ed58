// Recognising the links that point a heading at itself, ours and other tools'.
import {decodeFragment, fragmentOf, toHref} from '../href.js'
import type {Heading, Page, Place} from '../model.js'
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

/** The id on this page that a link names. */
export function targetOf(page: Page, link: Tag): string | undefined {
  const href = getAttribute(link, 'href') ?? ''
  let fragment = fragmentOf(href, page.settings.hrefPrefix)
  // Some generators spell out the page: `os.html#cpus`.
  if (fragment === undefined && decorationOf(page, link) === 'certain') {
    fragment = href.slice(href.indexOf('#') + 1)
  }
  if (!fragment) return undefined
  return fragment.includes('%') && !page.ids.has(fragment) ? decodeFragment(fragment) : fragment
}

/** The id that a heading's own permalink reaches: inside it (Node.js) or on its section (Sphinx). */
export function permalinkId(page: Page, heading: Heading): string | undefined {
  if (!heading.links) return undefined
  for (const link of heading.links) {
    const target = targetOf(page, link)
    if (target === undefined) continue
    const order = page.ids.get(target) ?? page.names.get(target)
    if (order === heading.order) return target
    if (order === heading.order - 1 && opensSection(heading, target)) return target
  }
  return undefined
}

/** The id that its permalink would reach, had an earlier element not the same one. */
export function repeatedTarget(page: Page, heading: Heading): string | undefined {
  const targets = heading.links?.map((link) => targetOf(page, link))
  return targets?.find(
    (id) => id && (heading.repeatedIds?.includes(id) || opensSection(heading, id)),
  )
}

/** A permalink to the heading that stands right before or after it. */
export function siblingPermalink(
  page: Page,
  heading: Heading,
  step: 1 | -1,
  id = heading.id,
): Place<Tag> | undefined {
  const {parent} = heading
  const index = neighbourIndex(parent.node.children, heading.index, step)
  const node = index < 0 ? undefined : parent.node.children[index]
  if (!node || !isTag(node) || nameOf(node) !== 'a' || targetOf(page, node) !== id) return undefined
  return decorationOf(page, node) || hasPermalinkClass(node) ? {node, parent, index} : undefined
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
  if (links.length === 0 && sibling) links.push(sibling.node)
  for (const link of links) setAttribute(link, 'href', toHref(heading.id, page.settings.hrefPrefix))
}

/** The target of a permalink that the heading has outgrown: it reaches nothing, or another heading. */
export function staleTarget(page: Page, heading: Heading): string | undefined {
  for (const link of heading.links ?? []) {
    const target = hasPermalinkClass(link) ? targetOf(page, link) : undefined
    if (target === undefined || target === 'top') continue
    const isDecoration = decorationOf(page, link) || getAttribute(link, 'ariaHidden') === 'true'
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
