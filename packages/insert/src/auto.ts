// `at: 'auto'`: what the owner of a site would do with each of its pages.
import type {Heading, Page, Place} from '@rehype-toc-kit/model/internal'
import {listingOf, targetOf, toLink} from '@rehype-toc-kit/model/internal'
import type {Matcher, Tag} from '@rehype-toc-kit/tree'
import {compileSelector, descendants, nameOf, textContent} from '@rehype-toc-kit/tree'
import {columnOf, outermost} from './column.js'
import {edgeOf, isTitleBlock, type Spot, spotAt} from './spots.js'

/** The page's own title: its only `h1`, or one in a title block. */
export function titleOf(page: Page): Heading | undefined {
  const [first, second] = listingOf(page).dividers.filter(({depth}) => depth === 1)
  return first && (!second || outermost(page, first, isTitleBlock) !== first) ? first : undefined
}

/** Whether a page without a marker is better off with a list. */
export function wantsList(page: Page, listed: Heading[]): boolean {
  const leaving = listed.filter(({node}) => leadsAway(page, node))
  return listed.length > 1 && leaving.length * 2 < listed.length && !hasContents(page, listed)
}

/** Put the list below the title block, in the column of the text. */
export function autoPlace(page: Page, listed: Heading[]): Spot | undefined {
  const column = columnOf(page, listed)
  const title = titleOf(page)
  if (title && title.order < (listed[0] as Heading).order) {
    const spot = spotAt(page, title, 'after', isTitleBlock)
    let block: Place | undefined = spot.place
    while (block && block.parent !== column) block = block.parent as Place | undefined
    const holder = block?.node
    const holdsText =
      outermost(page, listed[0] as Heading, (node) => node === holder).node === holder
    if (block) return holdsText ? spot : {place: block, side: 'after'}
  }
  return edgeOf(page, 'top', listed)
}

/** On a page that lists other pages, the headings are links to them. */
function leadsAway(page: Page, heading: Tag): boolean {
  const words = textContent(heading).trim().length
  return descendants(heading).some(
    ({node}) =>
      nameOf(node) === 'a' &&
      !toLink(page, node as Tag) &&
      textContent(node as Tag).length * 2 > words,
  )
}

/** Whether items of a list, in the text or in a sidebar, link to much of the outline. */
function hasContents(page: Page, listed: Heading[]): boolean {
  const linked = new Set<string>()
  for (const {node, parent} of descendants(page.tree)) {
    const link = nameOf(node) === 'a' && toLink(page, node as Tag)
    if (link && isInList(link.node, parent)) linked.add(targetOf(page, link))
  }
  const top = Math.min(...new Set(listed.map(({depth}) => depth)))
  const found = listed.filter(({id, ownId = id}) => linked.has(id) || linked.has(ownId)).length
  return found > 1 && found * 2 >= listed.filter(({depth}) => depth === top).length
}

const isInList = compileSelector('li a, nav a') as Matcher
