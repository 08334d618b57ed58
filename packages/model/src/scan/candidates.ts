// The scan lets every marker through; `insert` decides which of these nodes are one.

import type {Element, Text} from 'hast'
import {textContent} from '../tree/descendants.js'
import type {Tag} from '../tree/nodes.js'
import {leadingText, neighbourOf, onlyChild, startsWith} from '../tree/siblings.js'

export function mayBeParagraphMarker(paragraph: Tag): boolean {
  const {children} = paragraph
  // Elements come first: parse5 builds a text from pieces, and reading one character joins them
  // all. This order saves the Node.js manual a tenth of its time.
  for (const node of children) if (node.type === 'element' && !mayBeInMarker(node)) return false
  const first = neighbourOf(children, -1, 1)
  if (first?.type !== 'element') return startsWith(first, '[')
  // A host with wiki links has made one of it.
  return onlyChild(paragraph) === first && /toc/i.test(textContent(first))
}

/** Markdown may have made a link or emphasis of the word `toc`. */
function mayBeInMarker({tagName, children = []}: Element): boolean {
  if (tagName !== 'a' && tagName !== 'em' && tagName !== 'span') return false
  const only = children.length === 1 ? children[0] : undefined
  return only?.type !== 'text' || /toc/i.test(only.value)
}

/** Text directly in a container, which has to be the whole marker. */
export function mayBeTextMarker(node: Text): boolean {
  // Most text between blocks is a line break. Its length tells, and saves small pages 7%.
  return node.value.length >= '[toc]'.length && startsWith(node, '[')
}

export function mayBeListMarker(item: Tag): boolean {
  return leadingText(inlineContent(item)).includes('{:')
}

/** A list item, or its first paragraph in a loose list. */
export function inlineContent(item: Tag): Tag {
  const node = neighbourOf(item.children, -1, 1)
  return node?.type === 'element' && node.tagName === 'p' ? node : item
}
