// For a page's own tree, which may be of any depth and may have `unread` parts. Elsewhere use
// `unist-util-visit` and `hast-util-to-string`, which recurse and see only nodes.
import type {Nodes} from 'hast'
import type {Node} from './nodes.js'
import {readStandIn} from './stand-ins.js'

/** What is in a tag, in a nested `root` (Shiki and Fumadocs leave those) or in an `unread` node. */
export function childrenOf(node: Nodes): Node[] {
  return 'children' in node ? node.children : readStandIn(node)
}

/** A node and the way up from it. */
export interface Ancestry {
  node: Nodes
  parent?: Ancestry | undefined
}

/** A node and all that is in it, in order. It does not recurse: a tree may be of any depth. */
export function descendants(top: Nodes): Ancestry[] {
  const found: Ancestry[] = []
  const pending: Ancestry[] = [{node: top}]
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    found.push(parent)
    for (const node of childrenOf(parent.node).toReversed()) pending.push({node, parent})
  }
  return found
}

export function textContent(top: Nodes): string {
  return descendants(top).reduce(
    (all, {node}) => (node.type === 'text' ? all + node.value : all),
    '',
  )
}
