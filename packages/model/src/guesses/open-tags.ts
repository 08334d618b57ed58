// HTML reads `<Badge />` and `<a name="x" />` as start tags, and puts what follows in them.

import type {Element} from 'hast'
import {sourceOf} from '../page/source-text.js'
import type {Page} from '../page/types.js'
import {hasAttribute} from '../tree/attributes.js'
import {type Parent, rankOf} from '../tree/nodes.js'
import {rawSourceOf, textOfPiece} from '../tree/raw-source.js'
import {formattingTags} from '../tree/tags.js'

/** Whether an element in a heading has taken in the rest of that heading. */
export function isLeftOpen(page: Page, node: Element): boolean {
  const tag = rawSourceOf(node)
  if (tag) return !tag.endTag
  const {tagName} = node
  const source = sourceOf(page, node)
  if (!source) return tagName !== 'a' && !formattingTags.has(tagName)
  // Only its two ends are read, because an open element may hold all the rest of the page.
  const start = source.slice(0, tagName.length + 1).toLowerCase()
  const lastTag = source.endsWith('>') ? source.slice(source.lastIndexOf('<')).toLowerCase() : ''
  return start === `<${tagName}` && !lastTag.startsWith(`</${tagName}`)
}

/** Whether an element around headings was only meant as a place to link to. */
export function isOpenTarget(page: Page, node: Parent): node is Element {
  if (node.type !== 'element' || node.tagName !== 'a' || hasAttribute(node, 'href')) return false
  const tag = rawSourceOf(node)
  // An element that a browser repeats has no start tag of its own.
  if (tag && (tag.endTag || tag.start === tag.end)) return false
  const source = tag ? textOfPiece(tag) : sourceOf(page, node)
  if (/^<a\s[^>]*\/>/i.test(source)) return true
  return !/<\/a>$/i.test(source) && node.children.filter(rankOf).length > 1
}
