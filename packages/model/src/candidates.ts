// Quick tests for the walk. `insert` decides which of these nodes are markers.
import type {Node, Tag} from '@rehype-toc-kit/tree'

const spaceCode = 32
const bracketCode = 91
const braceCode = 123
const textMarkerStart = /^\s*(?:\[\[|\[toc|\{:)/i

// Lengths come first in these tests: parse5 builds a text from pieces, and reading even one
// character joins them all.
export function mayBeParagraphMarker({children}: Tag): boolean {
  const second = children[1]
  if (children.length > 5 || (second?.type === 'element' && second.tagName !== 'em')) return false
  return mayBeTextMarker(children[0])
}

export function mayBeTextMarker(node: Node | undefined): boolean {
  if (node?.type !== 'text' || node.value.length < 2 || node.value.length > 120) return false
  const code = node.value.charCodeAt(0)
  return (
    (code === bracketCode || code === braceCode || code <= spaceCode) &&
    textMarkerStart.test(node.value)
  )
}

export function mayBeListMarker(item: Tag): boolean {
  const first = inlineContent(item).children[0]
  return first?.type === 'text' && first.value.length > 2 && first.value.includes('\n{')
}

/** A list item, or its first paragraph in a loose list. */
export function inlineContent(item: Tag): Tag {
  const first = item.children[0]
  const node = first?.type === 'text' && first.value === '\n' ? item.children[1] : first
  return node?.type === 'element' && node.tagName === 'p' ? node : item
}
