// Attributes written at the end of a heading: `{#id .class}`, `[#id]`, `[!toc]`, `{/* #id */}`.

import type {Element, Text} from 'hast'
import {decorationOf, isPermalinkSign} from '../guesses/permalinks.js'
import {decodeFragment} from '../page/href.js'
import {sourceOf} from '../page/source-text.js'
import type {Attributes, Heading, Page, Suffix} from '../page/types.js'
import {descendants, textContent} from '../tree/descendants.js'
import {commentText, isExpression, isTag, type Node, nameOf, text} from '../tree/nodes.js'
import {rawSourceOf, sliceText} from '../tree/raw-source.js'
import {onlyChild} from '../tree/siblings.js'
import {tidy} from '../tree/white-space.js'
import {joinAttributes, parseAttributes} from './attribute-list.js'
import {formattingTags, readHeading} from './label.js'

/** How Markdown was most likely written, where it read a part of an id as formatting. */
const delimiters = new Map(Object.entries({em: '_', strong: '__', del: '~'}))

export function findSuffix(_page: Page, heading: Heading): Suffix | undefined {
  return heading.suffix
}

/** Fill in what a heading says, and the suffix that it ends in. */
export function readWithSuffix(page: Page, heading: Heading): void {
  readHeading(page, heading)
  heading.suffix = parseSuffix(page, heading)
}

/** With `readsComments`, a comment of one word is an id too. */
export function parseSuffix(
  page: Page,
  heading: Heading,
  readsComments = false,
): Suffix | undefined {
  let holder = heading.body
  let last = holder.children[holder.children.length - 1]
  while (last?.type === 'element' && (isLeftOpen(page, last) || wrapsText(heading, last))) {
    holder = last
    last = holder.children.at(-1)
  }
  if (!last || !(mayEndSuffix(last) || isPermalink(page, heading, last))) return undefined

  const {children} = holder
  const parts: string[] = []
  let first = children.length
  for (; first > 0; first--) {
    const node = children[first - 1] as Node
    const part = isPermalink(page, heading, node) ? '' : toMarkdown(node, readsComments)
    if (part === undefined) break
    parts.push(part)
  }
  let rest = parts.reverse().join('').trimEnd()
  const hasTextBefore =
    (first > 0 || holder !== heading.body) &&
    (heading.text !== tidy(rest) || heading.body.children.some(isPicture))
  let suffix: Suffix | undefined
  while (rest.endsWith('}') || rest.endsWith(']')) {
    const open = rest.lastIndexOf(rest.endsWith('}') ? '{' : '[')
    const before = rest.slice(0, Math.max(open, 0)).trimEnd()
    if (open < 0 || (before === '' && !hasTextBefore)) break
    // `${#name}` is code, and `list[#n]` too.
    const mayTouch =
      rest.endsWith('}') && page.can.readLooseSuffixes && !/[$#{]/.test(before.slice(-1))
    if (before.length === open && !mayTouch) break
    const group = readGroup(asWritten(page, heading, rest.slice(open)), readsComments)
    if (!group) break
    const later = suffix ?? {id: undefined, classes: [], isUnlisted: false, child: 0, offset: 0}
    suffix = {...later, ...group, ...joinAttributes(group, later), holder}
    rest = before
  }
  if (!suffix) return undefined

  // Closing hashes are no longer the end of the line, so Markdown left them.
  const hashes = /\s#+$/.exec(rest)
  const source = hashes && sourceOf(page, heading.node)
  if (hashes && page.can.readLooseSuffixes && (!source || /\s#+\s+\\?[{[]/.test(source))) {
    rest = rest.slice(0, hashes.index).trimEnd()
  }
  let offset = rest.length
  let part = 0
  while (offset >= (parts[part] as string).length) offset -= (parts[part++] as string).length
  suffix.child = first + part
  suffix.offset = offset
  return isTag(children[suffix.child] as Node) ? undefined : suffix
}

/** Take the suffix off a heading. `rest` stays as text, and so do permalinks and other comments. */
export function removeSuffix(page: Page, heading: Heading, suffix: Suffix, rest: string): void {
  const {holder = heading.body, child, offset, id} = suffix
  const {children} = holder
  const isKept = (node: Node): boolean =>
    node.type === 'comment' ||
    isPermalink(page, heading, node) ||
    (isExpression(node) && commentText(node)?.replace(/^#/, '') !== id)
  if (offset > 0) sliceText(children[child] as Text, 0, offset)
  holder.children = [
    ...children.slice(0, child + (offset > 0 ? 1 : 0)),
    ...(rest ? [text(` ${rest}`)] : []),
    ...children.slice(child).filter(isKept),
  ]
  readHeading(page, heading)
  heading.suffix = rest ? parseSuffix(page, heading) : undefined
}

/** Where `skip` has taken its part and no step the id, only the id stays in view. */
export function settleSuffixes(page: Page): void {
  for (const heading of page.headings) {
    const {suffix} = heading
    if (suffix?.isPartlyTaken) removeSuffix(page, heading, suffix, `{#${suffix.id}}`)
  }
}

/** Another tool may have put its link after the suffix, before we run. */
function isPermalink(page: Page, {links}: Heading, node: Node): boolean {
  const link = links?.find((link) => link.node === node)?.node
  return link !== undefined && (textContent(link) === '' || decorationOf(page, link) === 'certain')
}

/** Or around all of the text. */
function wrapsText({links, body, ownId}: Heading, node: Node): boolean {
  const link = links?.[0]
  return (
    link?.node === node &&
    decodeFragment(link.fragment) === ownId &&
    onlyChild(body) === node &&
    !isPermalinkSign(textContent(node))
  )
}

/** HTML reads `<Badge />` as a start tag, and puts the rest of the heading in it. */
function isLeftOpen(page: Page, node: Element): boolean {
  const last = node.children[node.children.length - 1]
  if (!last || !(isTag(last) || mayEndSuffix(last))) return false
  const tag = rawSourceOf(node)
  if (tag) return !tag.endTag
  const source = sourceOf(page, node).toLowerCase()
  if (!source) return node.tagName !== 'a' && !formattingTags.has(node.tagName)
  return source.startsWith(`<${node.tagName}`) && !source.includes(`</${node.tagName}`)
}

/** Whether something shows in it without being text. An anchor or a number of ours is not that. */
function isPicture(top: Node): boolean {
  return descendants(top).some(({node}) => node.type !== 'text' && !/^(a|span)$/.test(nameOf(node)))
}

function mayEndSuffix(node: Node): boolean {
  if (node.type !== 'text') return !isTag(node)
  const end = node.value[node.value.length - 1] ?? ''
  return end === '}' || end === ']' || end <= ' '
}

function toMarkdown(node: Node, readsComments: boolean): string | undefined {
  if (node.type === 'text') return node.value
  if (isTag(node)) {
    const mark = node.children.some(isTag) ? undefined : delimiters.get(nameOf(node))
    return mark && mark + textContent(node) + mark
  }
  const comment = commentText(node)
  if (comment === undefined) return undefined
  const group = `{/*${comment}*/}`
  return isExpression(node) && readGroup(group, readsComments) ? group : ''
}

function readGroup(
  group: string,
  readsComments: boolean,
): (Attributes & Partial<Suffix>) | undefined {
  const skip = /^\[!toc(\s+tree)?\]$/i.exec(group)
  if (skip) return {id: undefined, classes: [], [skip[1] ? 'isTree' : 'isUnlisted']: true}
  const [, bracketed, hash, commented] =
    /^(?:\[#(\p{L}[^\s\]]*)\]|\{\/\*\s*(#?)(\S+?)\s*\*\/\})$/u.exec(group) ?? []
  const id = bracketed ?? (hash || readsComments ? commented : undefined)
  if (id) return {id, classes: []}
  return group.startsWith('{') ? parseAttributes(group.slice(1, -1)) : undefined
}

/** A group as it was before emphasis or smart punctuation changed it. */
function asWritten(page: Page, heading: Heading, group: string): string {
  if (!/[_~–—…‘’“”]/.test(group)) return group
  const outline = (value: string): string => value.replace(/[^\p{L}\p{N}#{[]/gu, '')
  const source = sourceOf(page, heading.node).replace(/\\(?=[^\s\p{L}\p{N}])/gu, '')
  const groups = source.match(/\{[^{}]*\}|\[[^[\]]*\]/g)
  return groups?.findLast((written) => outline(written) === outline(group)) ?? group
}
