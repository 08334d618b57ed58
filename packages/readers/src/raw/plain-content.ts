// Most of a page is prose, lists and highlighted code whose tags pair up and have no id. No rule
// of nesting applies there, so one search can stand in for reading its tokens.

/** How deep plain content nests, at most. */
export const plainDepth = 4

const inline = 'span|code|em|strong|b|i|kbd|sub|sup|tt|var'
const attributes = String.raw`(?:[ \n](?!(?:id|name|role|data-toc)=)[a-z-]+=(?:"[^"]*"|[\w#./:-]+))*`
// The search keeps a note for each tag that it has passed.
const maxLength = 65_536

/** Text, and elements with the names of the first level, which hold those of the next. */
function contentPattern([names, ...inner]: string[], group = 1): string {
  if (!names) return '[^<]*'
  return `[^<]*(?:<(${names})${attributes}>${contentPattern(inner, group + 1)}</\\${group}>[^<]*)*`
}

function patternsOf(phrases: string[]): (parent: string) => RegExp {
  const inside = (...blocks: string[]): RegExp =>
    new RegExp(contentPattern([...blocks, ...phrases]), 'y')
  const byParent = new Map([
    ['ul', inside('li')],
    ['tr', inside('td|th')],
    ['div', inside('p|pre|span|code')],
  ])
  const other = inside()
  return (parent) => byParent.get(parent) ?? other
}

// A link has one level only, because one in another would end it.
const withLinks = patternsOf([`a|${inline}`, inline, inline])
const withoutLinks = patternsOf([inline, inline, inline])

/** Where the plain content that starts there ends. */
export function endOfPlainContent(
  html: string,
  start: number,
  parent: string,
  allowsLinks: boolean,
): number {
  const pattern = (allowsLinks ? withLinks : withoutLinks)(parent)
  pattern.lastIndex = 0
  pattern.test(html.slice(start, start + maxLength))
  return start + pattern.lastIndex
}
