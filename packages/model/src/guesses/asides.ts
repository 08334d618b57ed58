// What stands in a heading, but is not its text.

import type {Properties} from 'hast'
import type {Heading, Page} from '../page/types.js'
import {getAttribute} from '../tree/attributes.js'
import {textContent} from '../tree/descendants.js'
import {isTag, nameOf, type Tag} from '../tree/nodes.js'
import {onlyChild} from '../tree/siblings.js'
import {wordSet} from '../tree/tags.js'
import {decorationOf, hasPermalinkClass} from './permalinks.js'

/** Buttons and edit links; permalinks and text for screen readers; the `alt` of emoji images. */
export type Aside = 'control' | 'hint' | 'emoji'

const unreadClasses = wordSet('no_toc toc-number footnote-ref footnote-reference footnoteRef')
const screenReaderClasses = wordSet('sr-only visually-hidden visuallyhidden screen-reader-text')
const endsMidSentence = /(\b(an?|and|can|for|in|of|or|the|to|with)|[,&])\s+$/

/** What counts only in a heading that has no other text, or only in its label. */
export function asideOf(
  {page, heading}: {page: Page; heading: Heading},
  node: Tag,
  name: string,
  classes: readonly unknown[],
): Aside | undefined {
  if (hasAny(classes, screenReaderClasses)) return 'hint'
  if (name === 'img') {
    const isEmoji = /^[\p{ExtPict}\p{RI}]\P{L}*$/u.test(getAttribute(node, 'alt') ?? '')
    return isEmoji || /emoji/.test(String(classes)) ? 'emoji' : undefined
  }
  if (/^button$/i.test(name)) return 'control'
  if (name !== 'a' && name !== 'span') return undefined
  if (getAttribute(node, 'role') === 'button' || isEditLink(heading, node, String(classes)))
    return 'control'
  // Doxygen names the `span` around its link.
  const link = name === 'span' && classes.length > 0 && hasPermalinkClass(node) && onlyChild(node)
  return link && isTag(link) && decorationOf(page, link, node) ? 'hint' : undefined
}

function isEditLink({body: {children}}: Heading, node: Tag, classes: string): boolean {
  if (/\bedit([-_]?(section|link|page|button))?(,|$)/i.test(classes)) return true
  const href = getAttribute(node, 'href')
  if (!href || node.children.some((child) => nameOf(child) === 'code')) return false
  const words = textContent(node)
  if (!/^\W*edit( (this|on|source|page)\b.*)?\W*$/i.test(words)) return false
  // In "The edit command" and "How to edit", the link is a word of the sentence.
  const index = children.indexOf(node)
  const textAt = (step: number): string => {
    const sibling = index < 0 ? undefined : children[index + step]
    return sibling?.type === 'text' ? sibling.value : ''
  }
  const isProse = /^\s*[\p{L}\p{N}]/u.test(textAt(1)) || endsMidSentence.test(textAt(-1))
  return words[0] === '[' || (/edit/i.test(href) && !isProse)
}

export function isUnread(
  name: string,
  properties: Properties,
  classes: readonly unknown[],
): boolean {
  for (const key in properties) {
    const value = properties[key]
    if (value === undefined || value === null || value === false) continue
    if (key === 'hidden' || key === 'dataFootnoteRef' || key === 'data-footnote-ref') return true
    if ((key === 'ariaHidden' || key === 'aria-hidden') && value !== 'false') return true
    if (key === 'role' && String(value) === 'doc-noteref') return true
  }
  return hasAny(classes, unreadClasses) || (name === 'a' && classes.includes('footnote'))
}

function hasAny(classes: readonly unknown[], wanted: ReadonlySet<unknown>): boolean {
  for (const name of classes) if (wanted.has(name)) return true
  return false
}
