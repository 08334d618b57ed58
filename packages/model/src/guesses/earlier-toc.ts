// Recognising a list from an earlier run.

import {sourceOf} from '../page/source-text.js'
import type {Page} from '../page/types.js'
import {classesOf, getAttribute} from '../tree/attributes.js'
import {childrenOf} from '../tree/descendants.js'
import {isTag, type Node, nameOf, type Tag} from '../tree/nodes.js'
import {rawSourceOf} from '../tree/raw-source.js'
import {isBlank} from '../tree/siblings.js'

/** `data-toc` without a value, which React prints as `true`. */
export function hasTocFlag(node: Tag): boolean {
  const value = getAttribute(node, 'dataToc')
  return value === '' || value === 'true'
}

export function isEarlierToc(page: Page, node: Tag, name: string): boolean {
  const value = getAttribute(node, 'dataToc')
  if (value === undefined) return page.settings.isEarlierToc?.(node) ?? false
  const source = rawSourceOf(node)
  if (source && !source.endTag) return false
  if (value === 'generated') return true
  // Other tools put `data-toc` on the `div` around an article.
  if (!hasTocFlag(node)) return false
  return name === 'nav' ? !hasSwallowed(page, node) : name === 'ul' || name === 'ol'
}

/** Whether an element is one that we put in a `nav`. */
export function isTocPart(node: Node): boolean {
  const name = nameOf(node)
  if (name === 'details' && childrenOf(node).some(isTitle)) return true
  return name === 'ul' || name === 'ol' || isTitle(node) || isGenerated(node)
}

/** An HTML parser reads `<nav data-toc />` as a start tag, and puts what follows inside it. */
function hasSwallowed(page: Page, nav: Tag): boolean {
  if (nav.type !== 'element' || rawSourceOf(nav) || nav.children.every(isBlank)) return false
  const source = sourceOf(page, nav)
  if (source) return /^<nav[^>]*\/>/i.test(source)
  const isNamed = getAttribute(nav, 'ariaLabel') !== undefined
  return !isNamed && !nav.children.filter(isTag).every(isTocPart)
}

export function isGenerated(node: Node): boolean {
  return isTag(node) && getAttribute(node, 'dataToc') === 'generated'
}

export function isTitle(node: Node): boolean {
  return isTag(node) && classesOf(node).includes('toc-title')
}
