// Telling a page's title and sections from the other headings of its layout.
import type {Branch, Heading, Node, Page, Parent, Place, Tag} from '@rehype-toc-kit/model/internal'
import {
  childrenOf,
  classesOf,
  descendants,
  getAttribute,
  hasBylineName,
  isAfterwordName,
  isBlank,
  isTag,
  linksHome,
  listingOf,
  nameOf,
  neighbourOf,
  perScan,
  textContent,
  toLink,
} from '@rehype-toc-kit/model/internal'
import {blockIn, commonParent, outermost} from '../spots/column.js'
import {isTitleBlock} from '../spots/spots.js'

interface Article {
  title: Heading | undefined
  sections: Set<Heading>
}

export const articleOf = perScan((page): Article => {
  const {shown} = listingOf(page)
  const title = findTitle(page, shown)
  return {title, sections: new Set(title ? sectionsBelow(page, title, shown) : shown)}
})

function findTitle(page: Page, all: Heading[]): Heading | undefined {
  const sole = (some: Heading[]): Heading | undefined => (some[1] ? undefined : some[0])
  const tops = all.filter(({depth}) => depth === 1)
  // The name of the site is mostly a link, and so is each title on an index.
  const plain = tops.filter((heading) => !isLink(page, heading))
  const top =
    sole(plain) ??
    sole(plain.filter((heading) => outermost(page, heading, isTitleBlock) !== heading)) ??
    sole(tops.filter((heading) => !articleAround(page, heading)))

  const inTab = descendants(page.tree).find(({node}) => nameOf(node) === 'title')?.node
  const names = inTab ? partsOf(textContent(inTab as Tag)) : []
  const isNamed = ({depth, text}: Heading): boolean =>
    depth < 3 && partsOf(text).every((part) => names.includes(part))
  const opensItsWrapper = (heading: Heading): boolean =>
    all.find(
      (other) => other === heading || (other.parent === heading.parent && !isLink(page, other)),
    ) === heading
  // `<title>` names the site too, but mostly after the page.
  const likelihood = (heading: Heading): number =>
    (articleAround(page, heading) ? 8 : 0) +
    (isLink(page, heading) ? 0 : 4) +
    (partsOf(heading.text)[0] === names[0] ? 2 : 0) -
    (linksHome(heading) ? 2 : 0) -
    heading.depth * 3
  return all
    .filter((heading) => heading === top || isNamed(heading))
    .sort((a, b) => likelihood(b) - likelihood(a))
    .find(opensItsWrapper)
}

/** Leaves out subtitles, and what follows the text, such as related posts and comments. */
function sectionsBelow(page: Page, title: Heading, all: Heading[]): Heading[] {
  const block = outermost(page, title, isTitleBlock).node
  const isAround = (node: Tag): boolean => node === block || nameOf(node) === 'footer'
  const below = all
    .slice(all.indexOf(title) + 1)
    .filter((heading) => outermost(page, heading, isAround) === heading)
  while (below[0] && isSubtitle(below[0])) below.shift()
  const article = articleAround(page, title)
  const wrapper = article ?? commonParent(title, below[0] ?? title)
  const end = below.findIndex((heading) => !blockIn(wrapper, heading))
  if (end < 0) return withoutAfterwords(page, wrapper, below)
  const next = wrapper.parent && blockIn(wrapper.parent, below[end] as Heading)
  // A page of bands or rows has its text in several wrappers.
  const goesOn = !article && (end < 2 || (next && isAlike(next.node as Tag, wrapper.node)))
  return goesOn ? below : withoutAfterwords(page, wrapper, below.slice(0, end))
}

function isSubtitle({node, parent, index}: Heading): boolean {
  const above = neighbourOf(parent.node.children, index, -1)
  const followsProse = above && isTag(above) && nameOf(above) === 'p' && !hasBylineName(above)
  return hasBylineName(node) && !followsProse
}

/** Paragraphs of its own, and not those of a form, a reply or a teaser. */
function holdsProse({children}: Tag): boolean {
  return (
    children.some(
      (child) =>
        nameOf(child) === 'p' &&
        childrenOf(child).some((part) => part.type === 'text' && !isBlank(part)),
    ) && !children.some((child) => /^(article|form|iframe|script)$/.test(nameOf(child)))
  )
}

/** A manual may have a section on comments, but in a wrapper like those of its other sections. */
function withoutAfterwords(page: Page, wrapper: Branch, below: Heading[]): Heading[] {
  const first = below[0] && blockIn(wrapper, below[0])
  const isAfterword = (heading: Heading): boolean => {
    const block = blockIn(wrapper, heading) as Branch | Heading
    if ('depth' in block || block === first || isAlike(block.node, first?.node as Tag)) return false
    const node = block.node as Tag
    if (isAfterwordName(String(classesOf(node)))) return true
    // An id may come from the heading, and a section of the text may be called "Comments" too.
    const names = [getAttribute(node, 'id'), page.allHeadings[block.firstHeading]?.text]
    return isAfterwordName(String(names)) && !holdsProse(node)
  }
  return below.slice(0, below.findLastIndex((heading) => !isAfterword(heading)) + 1)
}

export function articleAround(page: Page, heading: Heading): Branch | undefined {
  const place: Place = outermost(page, heading, (node) => nameOf(node) === 'article')
  return place === heading ? undefined : (place as Branch)
}

/** Whether two wrappers play the same part in a layout. */
export function isAlike(a: Parent, b: Parent): boolean {
  const [first, second] = [a, b].map((node) => isTag(node) && String(classesOf(node)))
  return nameOf(a) === nameOf(b) && (nameOf(a) === 'section' || (first !== '' && first === second))
}

/** Whether the heading is a link to another page, or stands in one. */
export function isLink(page: Page, heading: Heading): boolean {
  return (
    outermost(page, heading, (node) => leadsAway(page, node)) !== heading ||
    descendants(heading.node).some(
      ({node}) =>
        leadsAway(page, node) && textContent(node as Tag).length * 2 > heading.text.length,
    )
  )
}

export function leadsAway(page: Page, node: Node | Parent): boolean {
  const href = nameOf(node) === 'a' && getAttribute(node as Tag, 'href')
  const [path, fragment = ''] = href ? href.split('#') : []
  return Boolean(path) && !page.ids.has(fragment) && !toLink(page, node as Tag)
}

/** `Bread | The Bakery` has two. */
function partsOf(title: string): string[] {
  return title.split(/\s[\p{P}\p{S}]+\s|:\s/u).map(wordsOf)
}

/** What stays the same wherever a heading is repeated: no number before it, and no punctuation. */
export function wordsOf(text: string): string {
  return text.toLowerCase().replace(/^\P{L}+(?=\p{L})|[^\p{L}\p{N}]/gu, '')
}
