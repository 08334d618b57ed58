// Quick tests for the walk. They let every marker through; `insert` decides which nodes are one.
import type {Element, Node, Tag} from '@rehype-toc-kit/tree'
import {isBlank, leadingText, neighbourOf, textContent} from '@rehype-toc-kit/tree'

const spaceCode = 32
const lastAsciiCode = 126

export function mayBeParagraphMarker({children}: Tag): boolean {
  // Elements come first: parse5 builds a text from pieces, and reading one character joins them all.
  for (const node of children) if (node.type === 'element' && !mayBeInMarker(node)) return false
  const first = neighbourOf(children, -1, 1)
  if (first?.type !== 'element') return mayBeTextMarker(first)
  // A host with wiki links has made one of it.
  return (
    children.every((node) => node === first || isBlank(node)) && /toc/i.test(textContent(first))
  )
}

/** Markdown may have made a link or emphasis of the word `toc`. */
function mayBeInMarker({tagName, children = []}: Element): boolean {
  if (tagName !== 'a' && tagName !== 'em' && tagName !== 'span') return false
  const only = children.length === 1 ? children[0] : undefined
  return only?.type !== 'text' || /toc/i.test(only.value)
}

export function mayBeTextMarker(node: Node | undefined): boolean {
  return startsWith(node, '[')
}

/** Whether a node is text that starts with this sign, after any white space. */
export function startsWith(node: Node | undefined, sign: string): boolean {
  if (node?.type !== 'text' || node.value === '\n') return false
  const code = node.value.charCodeAt(0)
  if (code > spaceCode && code <= lastAsciiCode) return code === sign.charCodeAt(0)
  return node.value.trimStart().startsWith(sign)
}

export function mayBeListMarker(item: Tag): boolean {
  return leadingText(inlineContent(item)).includes('{:')
}

/** A list item, or its first paragraph in a loose list. */
export function inlineContent(item: Tag): Tag {
  const node = neighbourOf(item.children, -1, 1)
  return node?.type === 'element' && node.tagName === 'p' ? node : item
}
