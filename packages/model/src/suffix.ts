// Attributes written at the end of a heading: `{#id .class}`, `[#id]`, `[!toc]`, `{/* #id */}`.

import type {Literal, Node} from '@rehype-toc-kit/tree'
import {
  isExpression,
  isTag,
  nameOf,
  sliceText,
  splitWords,
  text,
  textContent,
} from '@rehype-toc-kit/tree'
import {readHeading} from './label.js'
import type {Attributes, Heading, Page, Suffix} from './model.js'
import {sourceOf} from './source-text.js'

/** How Markdown was most likely written, where it read a part of an id as formatting. */
const delimiters = new Map(Object.entries({em: '_', strong: '__', del: '~'}))
const smartPunctuation = /[–—…‘’“”]/
const className = /^(?:\.[\p{L}_-][\p{L}\p{N}_-]*)+$/u

export function findSuffix(_page: Page, heading: Heading): Suffix | undefined {
  return heading.suffix
}

export function parseSuffix(page: Page, heading: Heading): Suffix | undefined {
  const {children} = heading.body
  if (!mayEndInSuffix(children)) return undefined

  const parts: string[] = []
  let first = children.length
  for (; first > 0; first--) {
    const part = toMarkdown(children[first - 1] as Node)
    if (part === undefined) break
    parts.push(part)
  }
  const tail = parts.reverse().join('')
  const suffix: Suffix = {id: undefined, classes: [], isUnlisted: false, child: 0, offset: 0}
  const hasTextBefore = children.slice(0, first).some((node) => isTag(node) || isExpression(node))
  const start = readGroups(tail, hasTextBefore, suffix)
  if (start === undefined) return undefined

  let offset = start
  let part = 0
  while (offset >= (parts[part] as string).length) offset -= (parts[part++] as string).length
  suffix.child = first + part
  suffix.offset = offset
  if (children[suffix.child]?.type !== 'text') return undefined
  if (suffix.id && (children.slice(suffix.child).some(isTag) || smartPunctuation.test(suffix.id))) {
    suffix.id = idInSource(sourceOf(page, heading.node), suffix.id)
  }
  return suffix
}

/** Take the suffix off a heading. `rest` stays as text. */
export function removeSuffix(page: Page, heading: Heading, suffix: Suffix, rest: string): void {
  const {body} = heading
  const last = body.children[suffix.child] as Literal
  sliceText(last, 0, suffix.offset)
  body.children = body.children.slice(0, suffix.child + (last.value === '' ? 0 : 1))
  if (rest) body.children.push(text(` ${rest}`))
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

/** Read what stands between the braces of `{#id .class}` or kramdown's `{: #id .class}`. */
export function parseAttributes(inner: string): Attributes | undefined {
  const words = splitWords(inner.replace(/^:/, ''))
  const attributes: Attributes = {id: undefined, classes: []}
  for (const word of words) {
    if (/^#[^{}]+$/.test(word)) attributes.id = word.slice(1)
    else if (className.test(word)) attributes.classes.push(...word.slice(1).split('.'))
    else return undefined
  }
  return words.length > 0 ? attributes : undefined
}

function mayEndInSuffix(children: Node[]): boolean {
  const last = children[children.length - 1]
  if (!last || isTag(last)) return false
  if (last.type !== 'text') return true
  const end = last.value[last.value.length - 1] ?? ''
  return end === '}' || end === ']' || end <= ' '
}

function toMarkdown(node: Node): string | undefined {
  if (node.type === 'text') return node.value
  if (isTag(node)) {
    const mark = node.children.some(isTag) ? undefined : delimiters.get(nameOf(node))
    return mark && mark + textContent(node) + mark
  }
  return isExpression(node) && /^\s*\/\*/.test(node.value) ? `{${node.value.trim()}}` : undefined
}

/** Read bracketed groups from the end of `tail`. Gives the offset of the space before them. */
function readGroups(tail: string, hasTextBefore: boolean, suffix: Suffix): number | undefined {
  let start: number | undefined
  for (let rest = tail.trimEnd(); rest.endsWith('}') || rest.endsWith(']'); ) {
    const open = rest.lastIndexOf(rest.endsWith('}') ? '{' : '[')
    const before = rest.slice(0, Math.max(open, 0)).trimEnd()
    const group = rest.slice(open)
    if (before.length >= open || (before === '' && !hasTextBefore)) break
    if (group.toLowerCase() === '[!toc]') {
      suffix.isUnlisted = true
    } else {
      const id = /^(?:\[#(\p{L}[^\s\]]*)\]|\{\/\*\s*#(\S+?)\s*\*\/\})$/u.exec(group)
      const found = id
        ? {id: id[1] ?? id[2], classes: []}
        : group.startsWith('{') && parseAttributes(group.slice(1, -1))
      if (!found) break
      suffix.id ??= found.id
      suffix.classes = [...found.classes, ...suffix.classes]
    }
    rest = before
    start = before.length
  }
  return start
}

/** The id as written, before emphasis or smart punctuation changed it. */
function idInSource(source: string, seen: string): string {
  const letters = (value: string): string => value.replace(/[^\p{L}\p{N}]/gu, '')
  const written = [...source.replace(/\\(?=[^\s\p{L}\p{N}])/gu, '').matchAll(/#([^\s\]}]+)/g)]
  return written.findLast(([, id = '']) => letters(id) === letters(seen))?.[1] ?? seen
}
