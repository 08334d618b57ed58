// Quick tests for the walk. They let every marker through; `insert` decides which nodes are one.
import type {Node, Tag} from '@rehype-toc-kit/tree'
import {isBlank, leadingText, neighbourOf, textContent} from '@rehype-toc-kit/tree'

const spaceCode = 32
const bracketCode = 91
const lastAsciiCode = 126

export function mayBeParagraphMarker({children}: Tag): boolean {
  // Names come first: parse5 builds a text from pieces, and reading one character joins them all.
  for (const node of children) {
    if (node.type === 'element' && !/^(a|em|span)$/.test(node.tagName)) return false
  }
  const first = neighbourOf(children, -1, 1)
  if (first?.type !== 'element') return mayBeTextMarker(first)
  // A host with wiki links has made one of it.
  return (
    children.every((node) => node === first || isBlank(node)) && /toc/i.test(textContent(first))
  )
}

export function mayBeTextMarker(node: Node | undefined): boolean {
  if (node?.type !== 'text' || node.value === '\n') return false
  const code = node.value.charCodeAt(0)
  return (
    (code === bracketCode || code <= spaceCode || code > lastAsciiCode) && /^\s*\[/.test(node.value)
  )
}

export function mayBeListMarker(item: Tag): boolean {
  return leadingText(inlineContent(item)).includes('{:')
}

/** A list item, or its first paragraph in a loose list. */
export function inlineContent(item: Tag): Tag {
  const node = neighbourOf(item.children, -1, 1)
  return node?.type === 'element' && node.tagName === 'p' ? node : item
}
