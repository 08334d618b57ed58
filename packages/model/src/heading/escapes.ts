// A group as its author wrote it. The tree has lost the escapes, and smart punctuation has changed it.

import {sourceOf} from '../page/source-text.js'
import type {Heading, Page} from '../page/types.js'
import type {Tag} from '../tree/nodes.js'
import {rawSourceOf, textOfPiece} from '../tree/raw-source.js'

export interface WrittenGroup {
  text: string
  /** An escape or a character reference says that it is text. */
  isEscaped: boolean
}

// Noncharacters, which no page holds. Each stands before the sign that was written that way.
const backslash = '\uFDD3'
const reference = '\uFDD4'
const marks = /[\uFDD3\uFDD4]/g
const escapes = /\\([!-/:-@[-`{-~])|&(#\d{1,7}|#x[\da-f]{1,6}|[a-z]+);/gi
const braces = /[\uFDD3\uFDD4]?\{[^{}]*\}/g
const brackets = /[\uFDD3\uFDD4]?\[[^[\]]*\]/g

const signs = '{}[]#!.:'
const signNames = 'lbrace|lcub rbrace|rcub lbrack|lsqb rbrack|rsqb num excl period colon'.split(' ')

/** Gives a function that finds each group in a heading's source. Ask from right to left. */
export function writtenGroupsOf(
  page: Page,
  heading: Heading,
  holder: Tag,
): (group: string) => WrittenGroup {
  const source = headingSource(page, heading, holder).replace(escapes, markEscape)
  const byOutline = new Map<string, string[]>()
  for (const written of [...(source.match(braces) ?? []), ...(source.match(brackets) ?? [])]) {
    const twins = byOutline.get(outlineOf(written)) ?? []
    twins.push(written)
    byOutline.set(outlineOf(written), twins)
  }
  const isMdx = page.settings.isMdx === true || page.hasMdx || page.file.extname === '.mdx'

  return (group) => {
    const written = byOutline.get(outlineOf(group))?.pop()
    if (!written) return {text: group, isEscaped: false}
    const mayBeChanged = /[_~–—…‘’“”]/.test(group)
    const text = mayBeChanged && !written.includes('&') ? written.replace(marks, '') : group
    return {text, isEscaped: isEscaped(written, isMdx)}
  }
}

function isEscaped(written: string, isMdx: boolean): boolean {
  // The signs are the two at the ends, and the `#`, `.`, `:` or `!` that starts an item.
  if (/^\uFDD4|\uFDD4.$|[{[\s:][\uFDD3\uFDD4][#.:!]/.test(written)) return true
  // Formatters write `\[#id]`, and MDX has no other way to write a brace.
  if (written.startsWith(`${backslash}[`)) return written.endsWith(`${backslash}]`)
  return written.startsWith(backslash) && !isMdx
}

function headingSource(page: Page, {node}: Heading, holder: Tag): string {
  if (!rawSourceOf(node)) return sourceOf(page, node)
  const spans = holder.children
    .filter((child) => child.type === 'text')
    .map((child) => rawSourceOf(child))
  return spans.map((span) => (span ? textOfPiece(span) : '')).join('')
}

function markEscape(all: string, escaped: string | undefined, name = ''): string {
  if (escaped) return backslash + escaped
  const sign = name.startsWith('#')
    ? [...signs].find((one) => one.charCodeAt(0) === Number(`0${name.slice(1)}`))
    : signs[signNames.findIndex((names) => names.split('|').includes(name))]
  return sign ? reference + sign : all
}

/** What is the same in the source and in the tree. Other references are not decoded, so they match nothing. */
function outlineOf(group: string): string {
  return group.replace(/&(amp|quot|lt|gt);|[^\p{L}\p{N}#{[]/gu, '')
}
