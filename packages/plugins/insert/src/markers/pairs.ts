// The lists that other tools have written, which ours replaces.
import type {Node, Page, Place} from '@rehype-toc-kit/model/internal'
import {
  commentPairs,
  commentText,
  isBlank,
  isLinkList,
  isTag,
  leadsToHeading,
  nameOf,
} from '@rehype-toc-kit/model/internal'
import type {Nodes} from 'hast'

export interface Pair {
  closer: Place
  /** The lists between the two comments that hold nothing but links to this page. */
  lists: Place[]
}

/** What follows a comment that opens another tool's list, unless it is only prose. */
export function findPair(page: Page, {node, parent, index: from}: Place): Pair | undefined {
  const comment = commentText(node) ?? ''
  const pair = commentPairs.find(({opener}) => opener.test(comment))
  const siblings = pair && parent ? parent.node.children : []
  const between: Place[] = []
  for (let index = from + 1; index < siblings.length; index++) {
    const place = {node: siblings[index] as Node, parent, index}
    const word = commentText(place.node)
    if (word === undefined) {
      if (!isBlank(place.node)) between.push(place)
    } else if (pair?.closer.test(word)) {
      // Two markers of ours may have a whole page between them.
      if (
        pair.opener.test(word) &&
        between.some((other) => !/^([ou]l|p)$/.test(nameOf(other.node)))
      )
        break
      // A `<!-- toc -->` gets the list itself, which would leave the `details` empty.
      const places = /^toc$/i.test(comment) ? between : between.flatMap(unfold)
      const lists = places.filter((other) => isOldList(page, other.node))
      return lists.length > 0 || between.length === 0 ? {closer: place, lists} : undefined
    } else if (pair?.opener.test(word)) break
  }
  return undefined
}

/** The lists of links to this page between a heading and the next one. */
export function oldListsUnder(page: Page, {parent, index: from}: Place): Place[] {
  const siblings = parent?.node.children ?? []
  const lists: Place[] = []
  const hasHeading = new Set<Nodes>([...page.branches, ...page.allHeadings].map(({node}) => node))
  for (let index = from + 1; index < siblings.length; index++) {
    const node = siblings[index] as Node
    if (hasHeading.has(node)) break
    // A second list that leads to no heading is one of figures or tables.
    if (isOldList(page, node) && (lists.length === 0 || leadsToHeading(page, node)))
      lists.push({node, parent, index})
  }
  return lists
}

/** doctoc can fold its list in a `details`. Ours goes there too. */
function unfold(place: Place): Place[] {
  const {node, parent, index} = place
  if (!parent || !isTag(node) || nameOf(node) !== 'details') return [place]
  const details = {...parent, node, parent, index}
  return node.children.map((child, at) => ({node: child, parent: details, index: at}))
}

function isOldList(page: Page, node: Node): boolean {
  return /^[ou]l$/.test(nameOf(node)) && !page.earlierTocs.has(node) && isLinkList(page, node)
}
