// The end of a heading as one string of Markdown, in which a suffix can be looked for.

import {isLeftOpen} from '../guesses/open-tags.js'
import {decorationOf, isPermalinkSign, toLink} from '../guesses/permalinks.js'
import {decodeFragment} from '../page/href.js'
import type {Heading, Page} from '../page/types.js'
import {wordsIn} from '../tree/descendants.js'
import {commentText, isTag, type Node, nameOf, rankOf, type Tag} from '../tree/nodes.js'
import {onlyChild} from '../tree/siblings.js'
import {readGroup} from './suffix-group.js'

export interface Tail {
  /** The heading's body, or a tag that is around the rest of it. */
  holder: Tag
  /** The index of the first of its children that is in the tail. */
  first: number
  /** One for that child, and for each after it. */
  parts: string[]
}

/** How Markdown was most likely written, where it read a part of an id as formatting. */
const delimiters = new Map(Object.entries({em: '_', strong: '__', del: '~'}))

/** Nothing where the heading plainly ends in no suffix. */
export function tailOf(page: Page, heading: Heading, readsComments: boolean): Tail | undefined {
  const holder = holderOf(page, heading)
  const last = holder.children.at(-1)
  if (!last || !(mayEndSuffix(last) || isTrailingLink(page, heading, last))) return undefined

  const parts: string[] = []
  for (const node of holder.children.toReversed()) {
    const part = isTrailingLink(page, heading, node) ? '' : toMarkdown(node, readsComments)
    if (part === undefined) break
    parts.push(part)
  }
  return {holder, first: holder.children.length - parts.length, parts: parts.reverse()}
}

/** The child of the holder in which an offset of the tail lies, and the offset in that child. */
export function locate({first, parts}: Tail, start: number): {child: number; offset: number} {
  let child = first
  let offset = start
  for (const {length} of parts) {
    if (offset < length) break
    offset -= length
    child++
  }
  return {child, offset}
}

/** Another tool may have put its link after the suffix, before we run. */
export function isTrailingLink(page: Page, {links}: Heading, node: Node): boolean {
  if (!links || !isTag(node) || !toLink(page, node)) return false
  return wordsIn(node) === '' || decorationOf(page, node) === 'certain'
}

function holderOf(page: Page, heading: Heading): Tag {
  let holder = heading.body
  for (let last = holder.children.at(-1); last?.type === 'element'; last = holder.children.at(-1)) {
    const end = last.children.at(-1)
    if (!end || !(isTag(end) || mayEndSuffix(end)) || rankOf(last)) break
    if (!isLeftOpen(page, last) && !wrapsText(heading, last)) break
    holder = last
  }
  return holder
}

/** Another tool may have put its link around all of the text. */
function wrapsText({links, body, ownId}: Heading, node: Node): boolean {
  const link = links?.[0]
  return (
    link?.node === node &&
    decodeFragment(link.fragment) === ownId &&
    onlyChild(body) === node &&
    !isPermalinkSign(wordsIn(node))
  )
}

function mayEndSuffix(node: Node): boolean {
  if (node.type !== 'text') return !isTag(node)
  const end = node.value.at(-1) ?? ''
  return end === '}' || end === ']' || end <= ' '
}

/** Nothing for a node that cannot be a part of a suffix. */
function toMarkdown(node: Node, readsComments: boolean): string | undefined {
  if (node.type === 'text') return node.value
  if (isTag(node)) {
    const mark = node.children.some(isTag) ? undefined : delimiters.get(nameOf(node))
    return mark && mark + wordsIn(node) + mark
  }
  const comment = commentText(node)
  if (comment === undefined) return undefined
  // `<!-- #123 -->` names a ticket.
  if (node.type === 'comment')
    return readsComments && /^#\p{L}[^\s{}]*$/u.test(comment) ? `{<!--${comment}-->}` : ''
  const group = `{/*${comment}*/}`
  return readGroup(group, readsComments) ? group : ''
}
