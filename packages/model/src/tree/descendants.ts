// For a page's own tree, which may be of any depth and may have `unread` parts. Elsewhere use
// `unist-util-visit` and `hast-util-to-string`, which recurse and see only nodes.
import type {Nodes} from 'hast'
import {type Node, rankOf} from './nodes.js'
import {isStandIn, readStandIn} from './stand-ins.js'

/** What is in a tag, in a nested `root` (Shiki and Fumadocs leave those) or in an `unread` node. */
export function childrenOf(node: Nodes): Node[] {
  return 'children' in node ? node.children : readStandIn(node)
}

/** A node and the way up from it. */
export interface Ancestry {
  node: Nodes
  parent?: Ancestry | undefined
}

/** A node and all that is in it, in order. `isOpaque` names nodes whose content is left out. */
export function descendants(top: Nodes, isOpaque?: (node: Nodes) => unknown): Ancestry[] {
  return [...eachDescendant(top, isOpaque)]
}

/** The same, one at a time. What is `unread` is read on the way, and need not stay in memory. */
export function* eachDescendant(
  top: Nodes,
  isOpaque?: (node: Nodes) => unknown,
): Generator<Ancestry> {
  const pending: Ancestry[] = [{node: top}]
  for (let place = pending.pop(); place; place = pending.pop()) {
    const isUnread = isStandIn(place.node, 'unread')
    if (!isUnread) yield place
    if (place.node !== top && isOpaque?.(place.node)) continue
    const parent = isUnread ? place.parent : place
    for (const node of childrenOf(place.node).toReversed()) pending.push({node, parent})
  }
}

export function findDescendant(top: Nodes, test: (node: Nodes) => boolean): Nodes | undefined {
  for (const {node} of eachDescendant(top)) if (test(node)) return node
  return undefined
}

/** The same for a heading or a part of one. Where an end tag is missing, later headings stand in it. */
export function partsOf(top: Nodes): Ancestry[] {
  return descendants(top, rankOf)
}

export function textContent(top: Nodes): string {
  return textIn(top)
}

/** The text of a heading or a part of one, without that of headings in it. */
export function wordsIn(top: Nodes): string {
  return textIn(top, rankOf)
}

function textIn(top: Nodes, isOpaque?: (node: Nodes) => unknown): string {
  const children = childrenOf(top)
  if (children.length === 1 && children[0]?.type === 'text') return children[0].value
  let text = ''
  const pending = [top]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'text') text += node.value
    else if (node === top || !isOpaque?.(node)) {
      for (const child of childrenOf(node).toReversed()) pending.push(child)
    }
  }
  return text
}
