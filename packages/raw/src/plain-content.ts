// Most of a page is prose and highlighted code whose tags pair up and have no id. No rule of
// nesting applies there, so one search can stand in for reading its tokens.

/** How deep plain content nests, at most. */
export const plainDepth = 3

const inlineNames = 'span|code|em|strong|b|i|kbd|sub|sup|tt|var'
const attributes = String.raw`(?:[ \n](?!id\b|name\b|role\b|data-toc\b)[a-z-]+=(?:"[^"]*"|[\w#./:-]+))*`
// The search keeps a note for each tag that it has passed.
const maxLength = 65_536

function contentPattern(names: string, depth: number): string {
  if (depth > plainDepth) return '[^<]*'
  // Links are only outermost, because one in another would end it.
  const inner = contentPattern(inlineNames, depth + 1)
  return `[^<]*(?:<(${names})${attributes}>${inner}</\\${depth}>[^<]*)*`
}

const withLinks = new RegExp(contentPattern(`a|${inlineNames}`, 1), 'y')
const withoutLinks = new RegExp(contentPattern(inlineNames, 1), 'y')

/** Where the plain content that starts there ends. */
export function endOfPlainContent(html: string, start: number, allowsLinks: boolean): number {
  const pattern = allowsLinks ? withLinks : withoutLinks
  pattern.lastIndex = 0
  pattern.test(html.slice(start, start + maxLength))
  return start + pattern.lastIndex
}
