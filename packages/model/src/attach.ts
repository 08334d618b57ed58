import {type Element, type Node, neighbourOf} from '@rehype-toc-kit/tree'
import {attachBeside, type Side, setChildren} from './edits.js'
import type {Heading, Page} from './model.js'
import {siblingPermalink} from './permalinks.js'

export type AnchorPosition = 'prepend' | 'append' | 'wrap' | Side

/** Add an element to a heading, or next to it. */
export function attach(page: Page, heading: Heading, where: AnchorPosition, node: Element): void {
  const {body} = heading
  if (where === 'prepend') {
    // `unshift` and a spread both leave room for sixteen more, on every heading.
    const {children} = body
    body.children =
      children.length === 1 ? [node, children[0] as Node] : [node as Node].concat(children)
  } else if (where === 'append') body.children.push(node)
  else if (where === 'wrap') {
    setChildren(page, node, body.children.concat(node.children))
    body.children = [node]
  } else attachBeside(page, heading, where, node)
}

/** The nearest node on one side of a heading, past white space and its own permalink. */
export function nodeBeside(page: Page, heading: Heading, side: Side): Node | undefined {
  const step = side === 'before' ? -1 : 1
  const {children} = heading.parent.node
  const {index} = siblingPermalink(page, heading, step) ?? heading
  return neighbourOf(children, index, step)
}
