// `<!-- toc -->` and a closing comment, between which another tool has written its list.

import {
  commentText,
  headsContents,
  isBlank,
  isLinkList,
  type Node,
  nameOf,
  type Page,
  type Place,
  remove,
  setAttribute,
} from '@rehype-toc-kit/model/internal'
import type {Marker} from './markers.js'

/** Remove each pair's closing comment. Gives the markers that remain, and each one's old lists. */
export function closePairs(page: Page, markers: Marker[]): Map<Marker, Place[]> {
  const closers = new Set<Node>()
  const result = new Map<Marker, Place[]>()
  for (const marker of markers) {
    if (closers.has(marker.place.node)) continue
    const [closer, ...lists] = marker.syntax === 'comment' ? findPair(page, marker.place) : []
    result.set(marker, lists)
    if (!closer) continue
    closers.add(closer.node)
    remove(page, closer)
  }
  return result
}

/** Their heading gets a sign, or the next run would take it for a section. */
export function removeOldLists(page: Page, {firstHeading = 0}: Marker, lists: Place[]): void {
  const above = page.allHeadings[firstHeading - 1]
  if (above && headsContents(page, above)) setAttribute(above.node, 'dataNoToc', '')
  for (const list of lists) remove(page, list)
}

/** The closing comment, then the lists before it. */
function findPair(page: Page, {parent, index: from}: Place): Place[] {
  const siblings = parent?.node.children ?? []
  const between: Place[] = []
  for (let index = from + 1; index < siblings.length; index++) {
    const place = {node: siblings[index] as Node, parent, index}
    const word = commentText(place.node)?.toLowerCase()
    if (word === 'toc' || word === '/toc' || word === 'tocstop') {
      const lists = between.filter(
        ({node}) =>
          /^[ou]l$/.test(nameOf(node)) && !page.earlierTocs.has(node) && isLinkList(page, node),
      )
      // Two markers of ours may have a whole page between them.
      const isOpener = word === 'toc' && between.some(({node}) => !/^([ou]l|p)$/.test(nameOf(node)))
      return !isOpener && (lists.length > 0 || between.length === 0) ? [place, ...lists] : []
    }
    if (!isBlank(place.node)) between.push(place)
  }
  return []
}
