// Finding one’s way among the children of a node.
import type {Node, Parent, Tag} from './nodes.js'
import {isStandIn} from './stand-ins.js'

export function isBlank(node: Node): boolean {
  if (node.type !== 'text') return isStandIn(node, 'ignored')
  return node.value === '\n' || !/\S/.test(node.value)
}

/** The index of the nearest node that is not white space, or one past the edge. */
export function neighbourIndex(nodes: Node[], from: number, step: 1 | -1): number {
  let index = from + step
  while (index >= 0 && index < nodes.length && isBlank(nodes[index] as Node)) index += step
  return index
}

/** The nearest node that is not white space. */
export function neighbourOf(nodes: Node[], from: number, step: 1 | -1): Node | undefined {
  const index = neighbourIndex(nodes, from, step)
  return index < 0 ? undefined : nodes[index]
}

/** The only child that is not white space. */
export function onlyChild(parent: Parent): Node | undefined {
  const {children} = parent
  const first = neighbourIndex(children, -1, 1)
  return neighbourIndex(children, first, 1) < children.length ? undefined : children[first]
}

/** The text up to the first other node. Directive syntax splits `{:toc}` in three. */
export function leadingText(parent: Tag): string {
  let result = ''
  for (const child of parent.children) {
    if (child.type !== 'text') break
    result += child.value
  }
  return result
}

/** Whether a node is text that starts with this sign, after any white space. */
export function startsWith(node: Node | undefined, sign: string): boolean {
  return node?.type === 'text' && node.value.trimStart()[0] === sign
}
