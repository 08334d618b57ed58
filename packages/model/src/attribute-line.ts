// kramdown's `{:.no_toc}` or `{: #id}` on the line below a heading, which Markdown reads as a paragraph.

import {isBlank, leadingText, neighbourIndex} from '@rehype-toc-kit/tree'
import {remove, removeLeadingText} from './edits.js'
import type {Attributes, Heading, Page} from './model.js'
import {parseAttributes} from './suffix.js'

/**
 * Remove the attribute lines below a heading and give what they say, if that is wanted.
 * A line of other classes stays: after a blank line, which we cannot always see, it is the paragraph's.
 */
export function takeAttributeLines(
  page: Page,
  heading: Heading,
  isWanted: (attributes: Attributes) => boolean,
): Attributes | undefined {
  const {parent} = heading
  const index = neighbourIndex(parent.node.children, heading.index, 1)
  const node = parent.node.children[index]
  if (node?.type !== 'element' || node.tagName !== 'p') return undefined
  const first = node.children[0]
  if (first?.type !== 'text' || !first.value.startsWith('{')) return undefined

  const attributes: Attributes = {id: undefined, classes: []}
  let length = 0
  for (const [line, inner = ''] of leadingText(node).matchAll(/\{(:[^{}]*)\}\s*/gy)) {
    const found = parseAttributes(inner)
    if (!found) break
    attributes.id = found.id ?? attributes.id
    attributes.classes.push(...found.classes)
    length += line.length
  }
  if (!isWanted(attributes)) return undefined
  removeLeadingText(node, length)
  if (node.children.every(isBlank)) remove(page, {node, parent, index})
  return attributes
}
