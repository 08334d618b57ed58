// Which pages `at: 'auto'` leaves without a list.
import type {
  Ancestry,
  Branch,
  Heading,
  Matcher,
  Page,
  Place,
  Tag,
} from '@rehype-toc-kit/model/internal'
import {
  compileSelector,
  eachDescendant,
  findDescendant,
  getAttribute,
  isBlank,
  isNotFoundTitle,
  isTag,
  nameOf,
  textContent,
} from '@rehype-toc-kit/model/internal'
import {blockIn} from '../spots/column.js'
import {articleAround, articleOf, isLink, leadsAway, wordsOf} from './article.js'

/** An error page and a teaser have fewer characters of prose than this. */
const shortText = 400
const isInHeading = compileSelector('h1 *, h2 *, h3 *, h4 *, h5 *, h6 *') as Matcher
const isSlot = compileSelector('nav#toc, div#toc, nav.toc, div.toc, .js-toc') as Matcher
const isInContents = compileSelector(
  '#toc [href^="#"], #TOC [href^="#"], [role=doc-toc] [href^="#"]',
) as Matcher

export function wantsList(page: Page, listed: Heading[], column: Branch): boolean {
  // A manual may have a whole page on that error.
  const is404 =
    (page.file.stem === '404' || isNotFoundTitle(articleOf(page).title?.text ?? '')) &&
    textContent(column.node).replace(/\s/g, '').length < shortText
  return (
    listed.length > 1 && !is404 && !listsPages(page, listed, column) && !hasContents(page, listed)
  )
}

/** On an index, most headings are links, or head an `article` with one, or text that ends in one. */
function listsPages(page: Page, listed: Heading[], column: Branch): boolean {
  const headings = new Set<Ancestry['node']>(listed.map(({node}) => node))
  const inLink = new WeakSet<Ancestry>()
  const endsInLink = new Map<unknown, boolean>()
  const proseLengths = new Map<unknown, number>()
  let current: unknown
  for (const place of eachDescendant(column.node)) {
    const {node, parent} = place
    if (headings.has(node)) current = node
    // A changelog's lines end in links too, but to another site.
    const isLocal =
      leadsAway(page, node) && !/^(\w+:|\/\/)/.test(getAttribute(node as Tag, 'href') ?? '')
    if (isLocal || (parent && inLink.has(parent))) inLink.add(place)
    if (node.type !== 'text' || isBlank(node)) continue
    endsInLink.set(current, inLink.has(place))
    if (parent && nameOf(parent.node) === 'p')
      proseLengths.set(current, (proseLengths.get(current) ?? 0) + node.value.length)
  }
  const articles = [...new Set(listed.map((heading) => articleAround(page, heading)))]
  const cards = new Set(
    articles.filter(
      (article) =>
        article &&
        blockIn(page, column, article as Place) &&
        findDescendant(article.node, (node) => leadsAway(page, node)),
    ),
  )
  const links = new Set(listed.filter((heading) => isLink(page, heading)))
  const leaves = (heading: Heading): boolean =>
    (endsInLink.get(heading.node) && (proseLengths.get(heading.node) ?? 0) < shortText) ||
    cards.has(articleAround(page, heading)) ||
    links.has(heading)
  const mostLeave = (some: Heading[]): boolean => some.filter(leaves).length * 2 > some.length
  return links.size * 2 >= listed.length || mostLeave(topRank(listed)) || mostLeave(listed)
}

/** Whether links outside prose repeat much of the outline, or the layout has a place for them. */
function hasContents(page: Page, listed: Heading[]): boolean {
  const linked = new Set<string>()
  let inProse: Ancestry | undefined
  for (const {node, parent} of eachDescendant(page.tree)) {
    if (node.type === 'text' && !isBlank(node))
      inProse = /\p{L}/u.test(node.value) ? parent : undefined
    if (!isTag(node)) continue
    if (isSlot(node, parent) && node.children.every(isBlank)) return true
    const fragment = nameOf(node) === 'a' && getAttribute(node, 'href')?.split('#')[1]
    if (!fragment || inProse === parent || isInHeading(node, parent)) continue
    if (isInContents(node, parent)) return true
    if (node.children.some((child) => /^h\d$/.test(nameOf(child)))) continue
    linked.add(wordsOf(textContent(node)))
    if (parent && nameOf(parent.node) === 'li') linked.add(`#${fragment}`)
  }
  linked.delete('')
  const {length} = listed.filter(({id, text}) => linked.has(wordsOf(text)) || linked.has(`#${id}`))
  return length > 1 && length * 2 >= topRank(listed).length
}

function topRank(headings: Heading[]): Heading[] {
  const top = Math.min(...new Set(headings.map(({depth}) => depth)))
  return headings.filter(({depth}) => depth === top)
}
