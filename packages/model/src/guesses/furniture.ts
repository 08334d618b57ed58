// What stands on a page, but is not its content.

import {isDocument} from '../page/content-root.js'
import {perScan} from '../page/state.js'
import type {Page} from '../page/types.js'
import {getAttribute} from '../tree/attributes.js'
import type {Ancestry} from '../tree/descendants.js'
import {nameOf, type Tag} from '../tree/nodes.js'
import {compileSelector, type Matcher} from '../tree/selector.js'
import {hasTocFlag} from './earlier-toc.js'
import {isSiteHeader} from './site-header.js'
import {isVerbatim} from './verbatim.js'

const furnitureRoles = /\b(alertdialog|dialog|navigation|search|banner|contentinfo|complementary)\b/

const isInArticle = compileSelector('article *, [role=article] *') as Matcher
const isInSection = compileSelector('main *, [role=main] *, section *') as Matcher
const isWholeDocument = perScan((page) => isDocument(page.tree))

/** What no reader sees, or sees as a part of the text. */
export function isNeverListed(node: Tag): boolean {
  const name = nameOf(node)
  // A `nav data-toc` that holds headings has swallowed them, and gives them back.
  if (name === 'nav') return !hasTocFlag(node)
  if (name === 'noscript') return true
  return (getAttribute(node, 'hidden') ?? getAttribute(node, 'dataFootnotes')) !== undefined
}

/** A dialog, or the site around the text. In a fragment an `aside` is a callout. */
export function isFurniture(page: Page, node: Tag, parent: Ancestry | undefined): boolean {
  if (!page.can.skipByContext) return false
  const name = nameOf(node)
  const role = getAttribute(node, 'role')
  if (name === 'dialog' || name === 'search' || (role && furnitureRoles.test(role))) return true
  const mayBeOfSite =
    name === 'aside' || ((name === 'header' || name === 'footer') && !isInSection(node, parent))
  if (mayBeOfSite && isWholeDocument(page) && !isInArticle(node, parent) && !isVerbatim(node)) {
    if (name !== 'header' || isSiteHeader(page, node)) return true
  }
  const hidden = getAttribute(node, 'ariaHidden')
  return hidden === 'true' || hidden === ''
}
