import type {SuffixGroup} from '../page/types.js'
import {parseAttributes} from './attribute-list.js'

/** What one pair of braces or brackets says. With `readsComments`, a comment of one word is an id too. */
export function readGroup(text: string, readsComments: boolean): SuffixGroup | undefined {
  const withId = (id: string): SuffixGroup => ({text, id, classes: []})

  const skip = /^\[!toc(\s+tree)?\]$/i.exec(text)
  if (skip) return {text, id: undefined, classes: [], skips: skip[1] ? 'tree' : 'heading'}

  const inBrackets = /^\[#(\p{L}[^\s\]]*)\]$/u.exec(text)?.[1]
  if (inBrackets) return withId(inBrackets)

  const [, hash, inMdxComment] = /^\{\/\*\s*(#?)(\S+?)\s*\*\/\}$/.exec(text) ?? []
  if (inMdxComment && (hash || readsComments)) return withId(inMdxComment)

  const inHtmlComment = readsComments && /^\{<!--#(\S+)-->\}$/.exec(text)?.[1]
  if (inHtmlComment) return {...withId(inHtmlComment), keepsGeneratedId: true}

  const attributes = text.startsWith('{') && parseAttributes(text.slice(1, -1))
  return attributes ? {text, ...attributes} : undefined
}

/** The group that `text` ends in, if it ends in a brace or a bracket that is opened. */
export function lastGroupOf(text: string): string | undefined {
  const opener = text.endsWith('}') ? '{' : text.endsWith(']') && '['
  const start = opener ? text.lastIndexOf(opener) : -1
  return start < 0 ? undefined : text.slice(start)
}

/** The last word of `text`, with any space after it. Its end is enough to tell what it is. */
export function lastWordOf(text: string): string {
  return /\S*\s*$/.exec(text.slice(-80))?.[0] ?? ''
}

/** pandoc's `{-}`. */
export function isBareDash({text}: SuffixGroup): boolean {
  return /^\{\s*-\s*\}$/.test(text)
}
