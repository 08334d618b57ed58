// kramdown's `{:.no_toc}` or `{: #id}` on the line below or above a heading. Markdown reads it as a paragraph.

import {remove, removeLeadingText} from '../page/edits.js'
import type {Attributes, Heading, Page} from '../page/types.js'
import {textContent} from '../tree/descendants.js'
import {isTag, type Node, nameOf, rankOf} from '../tree/nodes.js'
import {positionOf} from '../tree/position.js'
import {isBlank, leadingText, neighbourIndex, neighbourOf, startsWith} from '../tree/siblings.js'
import {joinAttributes, parseAttributes} from './attribute-list.js'

/**
 * Remove the attribute lines beside a heading and give what they say, if that is wanted.
 * A line of other classes stays: after a blank line, which we cannot always see, it is the paragraph's.
 */
export function takeAttributeLines(
  page: Page,
  heading: Heading,
  isWanted: (attributes: Attributes) => boolean,
): Attributes | undefined {
  const above = takeLines(page, heading, -1, isWanted)
  const below = takeLines(page, heading, 1, isWanted)
  return above && below ? joinAttributes(above, below) : (above ?? below)
}

function takeLines(
  page: Page,
  {parent, index: from}: Heading,
  step: 1 | -1,
  isWanted: (attributes: Attributes) => boolean,
): Attributes | undefined {
  const siblings = parent.node.children
  const index = neighbourIndex(siblings, from, step)
  const node = index < 0 ? undefined : siblings[index]
  if (node?.type !== 'element' || node.tagName !== 'p') return undefined
  if (!startsWith(node.children[0], '{')) return undefined

  let attributes: Attributes = {id: undefined, classes: []}
  let length = 0
  for (const [line, inner = ''] of leadingText(node).matchAll(/\s*\{(:[^{}]*)\}\s*/gy)) {
    const found = parseAttributes(inner)
    if (!found) break
    attributes = joinAttributes(attributes, found)
    length += line.length
  }
  const isAlone = length === textContent(node).length && !node.children.some(isTag)
  const isAbove = isAlone && page.can.readLooseSuffixes && belongsToNext(siblings, index)
  if (isAbove !== step < 0 || !isWanted(attributes)) return undefined
  removeLeadingText(node, length)
  if (node.children.every(isBlank)) remove(page, {node, parent, index})
  return attributes
}

/** As in kramdown, a line that touches the block before it is that block's. */
function belongsToNext(siblings: Node[], index: number): boolean {
  const line = siblings[index] as Node
  const before = neighbourOf(siblings, index, -1)
  const after = neighbourOf(siblings, index, 1)
  if (!after || !rankOf(after) || hasGap(line, after)) return false
  // Any other block would have taken the line in as its own text.
  return !before || !/^(h[1-6r]|pre|table)$/.test(nameOf(before)) || hasGap(before, line)
}

function hasGap(first: Node, second: Node): boolean {
  return Number(positionOf(second)?.start.line) - Number(positionOf(first)?.end.line) > 1
}
