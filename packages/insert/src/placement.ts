// Putting a list into the page.

import type {Heading, Page, Place, Side} from '@rehype-toc-kit/model/internal'
import {
  inlineContent,
  insertBeside,
  isDocument,
  remove,
  removeLeadingText,
  siblingPermalink,
} from '@rehype-toc-kit/model/internal'
import type {Element, Node, Tag} from '@rehype-toc-kit/tree'
import {getAttribute, headTags, isBlank, isTag, nameOf, setAttribute} from '@rehype-toc-kit/tree'
import {canHoldBlock, listMarkerLength, type Marker} from './markers.js'
import {printsAs, refill} from './refill.js'

/** Put a list in place of a marker; without a list, only remove the marker. */
export function replaceMarker(page: Page, marker: Marker, list: Element | undefined): void {
  const {place, syntax, holdsContent} = marker
  const {node} = place
  if (syntax === '{:toc}') {
    replaceListItem(page, place as Place<Tag>, list)
  } else if (list?.tagName === 'nav' && nameOf(node) === 'nav' && syntax === 'earlier') {
    refill(node as Tag, list)
  } else if (!list || !printsAs([node], [list])) {
    if (list?.tagName === 'nav' && syntax === 'data-toc') copyIdAndClass(node as Tag, list)
    if (list) insertBeside(page, place, 'before', list)
    remove(page, place, holdsContent ? 'children' : 'nothing')
  }
}

function copyIdAndClass(from: Tag, to: Element): void {
  for (const name of ['id', 'className']) {
    const value = getAttribute(from, name)
    if (value) setAttribute(to, name, value)
  }
}

/** Put a list next to a heading, outside any link or inline element around it. */
export function insertAtHeading(page: Page, heading: Heading, side: Side, list: Element): void {
  let place: Place = siblingPermalink(page, heading, side === 'before' ? -1 : 1) ?? heading
  for (let outer = place.parent; outer?.parent; outer = outer.parent) {
    if (outer === page.contentRoot) break
    const isBarred =
      outer === place.parent && (!canHoldBlock(outer.node) || nameOf(place.node) === 'summary')
    if (isBarred || /^(a|button|h[1-6])$/.test(nameOf(outer.node))) place = outer as Place
  }
  insertBeside(page, place, side, list)
}

export function insertAtEdge(page: Page, edge: 'top' | 'bottom', list: Element): void {
  const parent = page.contentRoot?.node
  if (!parent) return
  const {children} = parent
  const holdsHead = nameOf(parent) === 'html' || (parent.type === 'root' && isDocument(parent))
  let index = 0
  if (edge === 'bottom') index = children.length - (children.at(-1)?.type === 'unfinished' ? 1 : 0)
  else if (holdsHead) index = children.findIndex((child) => !isHeadMatter(child))
  const first = children[index]
  // Raw HTML that goes on after `</html>` has the root as its content root.
  const target = edge === 'top' && first && isTag(first) && holdsHead ? bodyIn(first) : undefined
  if (target) target.children = [list, ...target.children]
  else parent.children = children.toSpliced(index, 0, list)
}

function isHeadMatter(node: Node): boolean {
  const name = nameOf(node)
  if (isTag(node)) return name === 'head' || headTags.has(name)
  return node.type === 'comment' || node.type === 'doctype' || isBlank(node)
}

function bodyIn(node: Tag): Tag | undefined {
  const nodes = nameOf(node) === 'html' ? node.children.filter(isTag) : [node]
  return nodes.find((child) => nameOf(child) === 'body')
}

/** Markdown merges kramdown's marker with the list next to it, and with the prose below it. */
function replaceListItem(page: Page, item: Place<Tag>, list: Element | undefined): void {
  const holder = item.parent
  if (!holder) return
  const content = inlineContent(item.node)
  const isEmpty = (node: Node): boolean =>
    isBlank(node) || (/^(li|p)$/.test(nameOf(node)) && (node as Tag).children.every(isEmpty))
  const siblings = holder.node.children
  removeLeadingText(content, listMarkerLength(item.node))
  if (list) {
    const side = siblings.slice(0, item.index).every(isEmpty) ? 'before' : 'after'
    insertBeside(page, holder as Place, side, list)
  }
  if (siblings.every(isEmpty)) remove(page, holder as Place)
  else if (isEmpty(item.node)) remove(page, item)
}
