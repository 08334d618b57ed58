import {insertBeside, setChildren} from '../edits.js'
import type {Heading, Page} from '../model.js'
import {getAttribute} from '../tree/attributes.js'
import {type Element, isTag, type Node, nameOf, type Tag} from '../tree/nodes.js'

export type AnchorPosition = 'prepend' | 'append' | 'wrap' | 'before' | 'after'

/** Add an element to a heading, or next to it. */
export function attach(
  page: Page,
  heading: Heading,
  position: AnchorPosition,
  node: Element,
): void {
  const {body} = heading
  if (position === 'prepend') {
    // `unshift` and a spread both leave room for sixteen more, on every heading.
    const {children} = body
    body.children =
      children.length === 1 ? [node, children[0] as Node] : [node as Node].concat(children)
  } else if (position === 'append') body.children.push(node)
  else if (position === 'wrap') {
    setChildren(page, node, body.children)
    body.children = [node]
  } else insertBeside(page, heading, position, node)
}

/** The empty `span`s that carry an id for a heading whose own id is not ours to use. */
export function idSpans(heading: Heading): Tag[] {
  return heading.body.children
    .filter(isTag)
    .filter(
      (node) => nameOf(node) === 'span' && node.children.length === 0 && getAttribute(node, 'id'),
    )
}
