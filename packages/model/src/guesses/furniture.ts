// What stands on a page, but is not its content.

import {isDocument} from '../page/content-root.js'
import {perScan} from '../page/state.js'
import type {Heading, Page} from '../page/types.js'
import {classesOf, getAttribute} from '../tree/attributes.js'
import {type Ancestry, childrenOf} from '../tree/descendants.js'
import {commentText, isTag, type Node, nameOf, type Parent, type Tag} from '../tree/nodes.js'
import {compileSelector, type Matcher} from '../tree/selector.js'
import {neighbourIndex, onlyChild} from '../tree/siblings.js'
import {hasTocFlag} from './earlier-toc.js'
import {toLink} from './permalinks.js'

const furnitureRoles = /\b(alertdialog|dialog|navigation|search|banner|contentinfo|complementary)\b/
const contentsName =
  /^[^\p{L}\p{N}]*((table of |page )?contents?|toc|on this page|inhalt(sverzeichnis)?|sommaire|table des matières|[ií]ndice|содержание|оглавление|目[录錄次]|목차)[^\p{L}\p{N}]*$/iu

const isInArticle = compileSelector('article *, [role=article] *') as Matcher
const isInSection = compileSelector('main *, [role=main] *, section *') as Matcher
const isWholeDocument = perScan((page) => isDocument(page.tree))

/** What no reader sees, or sees as a part of the text. */
export function isNeverListed(node: Tag): boolean {
  const name = nameOf(node)
  // A `nav data-toc` that holds headings has swallowed them, and gives them back.
  if (name === 'nav') return !hasTocFlag(node)
  const has = (property: string): boolean => getAttribute(node, property) !== undefined
  return name === 'noscript' || has('hidden') || has('dataFootnotes')
}

/** A dialog, or the site around the text. In a fragment an `aside` is a callout. */
export function isFurniture(page: Page, node: Tag, parent: Ancestry | undefined): boolean {
  if (!page.can.skipByContext) return false
  const name = nameOf(node)
  const role = getAttribute(node, 'role')
  if (name === 'dialog' || name === 'search' || (role && furnitureRoles.test(role))) return true
  if (
    name === 'aside' ||
    ((name === 'header' || name === 'footer') && !isInSection(node, parent))
  ) {
    if (isWholeDocument(page) && !isInArticle(node, parent)) return true
  }
  const hidden = getAttribute(node, 'ariaHidden')
  return hidden === 'true' || hidden === ''
}

/** Whether a heading is the title of a contents list that another tool wrote. */
export function headsContents(page: Page, heading: Heading): boolean {
  const {node, parent} = heading
  const isWrapped = parent.node.children.length < 4 && onlyChild(parent.node) === node
  const place = isWrapped ? parent : heading
  const siblings = place.parent?.node.children ?? []
  const first = neighbourIndex(siblings, place.index, 1)
  let index = first
  while (siblings[index] && standsBeforeList(page, siblings[index] as Node)) {
    index = neighbourIndex(siblings, index, 1)
  }
  const next = siblings[index]
  const wasReplaced = index > first && getAttribute(node, 'dataNoToc') !== undefined
  const mayBeList = next && /^([ou]l|nav|div)$/.test(nameOf(next))
  if (!page.can.skipByContext || !(wasReplaced || mayBeList)) return false
  const box = place.parent?.node as Parent
  const names = isTag(box) && heading.depth > 1 ? [getAttribute(box, 'id'), ...classesOf(box)] : []
  const isNamed = names.some((name) => /^(toc|table-of-contents)\b/i.test(String(name)))
  if (!isNamed && !contentsName.test(heading.text)) return false
  return wasReplaced || isLinkList(page, next as Node)
}

/** The tool's comments may stand between its heading and its list, and so may our own list. */
function standsBeforeList({earlierTocs}: Page, node: Node): boolean {
  return isTag(node) ? earlierTocs.has(node) : /toc/i.test(commentText(node) ?? '')
}

/** Whether it holds links to this page, and nothing else that has words. */
export function isLinkList(page: Page, list: Node): boolean {
  let hasLink = false
  const pending = [list]
  for (const node of pending) {
    const name = nameOf(node)
    if (name === 'a' && toLink(page, node as Tag)) hasLink = true
    else if (!/^([ou]l|li|p|br|nav|div|span|strong|em|)$/.test(name)) return false
    else if ('value' in node && /\p{L}/u.test(node.value)) return false
    else for (const child of childrenOf(node)) pending.push(child)
  }
  return hasLink
}
