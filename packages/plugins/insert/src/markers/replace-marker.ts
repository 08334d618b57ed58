// Putting a list in the place of a marker.

import type {Node, Page, Place, Tag} from '@rehype-toc-kit/model/internal'
import {
  getAttribute,
  inlineContent,
  insertBeside,
  isBlank,
  nameOf,
  remove,
  removeLeadingText,
  setAttribute,
} from '@rehype-toc-kit/model/internal'
import type {Element} from 'hast'
import {listMarkerLength, type Marker} from './markers.js'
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
    const followsMarker = page.candidates.some(
      ({parent, index}) => parent === holder && index < item.index,
    )
    const side = !followsMarker && siblings.slice(0, item.index).every(isEmpty) ? 'before' : 'after'
    insertBeside(page, holder as Place, side, list)
  }
  if (siblings.every(isEmpty)) remove(page, holder as Place)
  else if (isEmpty(item.node)) remove(page, item)
}
