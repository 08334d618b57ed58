// The ids that authors write in a suffix or on an attribute line.
import type {Heading, Page} from '@rehype-toc-kit/model/internal'
import {
  descendants,
  giveAttributes,
  movePermalinks,
  nameOf,
  parseAttributes,
  removeSuffix,
  setOwnId,
  takeAttributeLines,
  warn,
} from '@rehype-toc-kit/model/internal'

/** Give an id-less heading the id in kramdown's `{: #id}` beside it. */
export function readIdLines(page: Page): void {
  for (const heading of page.headings) {
    const lines = takeAttributeLines(page, heading, ({id, pairs = []}) =>
      id ? !heading.ownId : pairs.some(([key]) => key.startsWith('data-toc-')),
    )
    if (lines) giveAttributes(page, heading, lines)
    if (lines?.id) setOwnId(page, heading, lines.id)
  }
}

/** Turn each `{#id}` into the attribute that it stands for. */
export function readIdSuffixes(page: Page, headings: Heading[]): void {
  for (const heading of headings) {
    const {suffix, node, ownId: old} = heading
    if (!suffix?.id && !suffix?.pairs?.length) continue
    const {id, isTree, isUnlisted} = suffix
    removeSuffix(page, heading, suffix, isTree ? '[!toc tree]' : isUnlisted ? '[!toc]' : '')
    giveAttributes(page, heading, suffix)
    if (!id) continue
    if (old && old !== id) {
      const reason = `The suffix '#${id}' replaces this heading's id '${old}': remove one of them`
      warn(page, 'replaced-id', reason, node)
    }
    setOwnId(page, heading, id)
    if (old && old !== id) movePermalinks(page, Object.assign(heading, {id}), old)
  }
}

/** Not `${#name}`, a ticket's `[#12]` or Elixir's `{:ok}`. */
const looksLikeSuffix =
  /(?:(?<![${])\{(?:[:\s]*(?:#|\.\p{L}|data-toc-)|:\s*[\w-]+=(?!>))(?:[^{}=]|="[^"]*"|=(?!"[^"]*"))*\}|\[(?:#(?!\d+\])|!toc)[^[\]]*\])$/iu

/** Say why a heading still ends in what looks like a suffix. */
export function warnOfUnreadSuffix(page: Page, heading: Heading): void {
  const {text, node, suffix} = heading
  const end = text[text.length - 1]
  const match = (end === '}' || end === ']') && !suffix && looksLikeSuffix.exec(text)
  if (!match) return
  const [group] = match
  const holder = descendants(node).findLast(
    (part) => 'value' in part.node && part.node.value.includes(end),
  )
  let fix = 'it is inside or before other markup: move it to the very end'
  for (let at = holder; at; at = at.parent) if (/^(code|kbd|samp|tt)$/.test(nameOf(at.node))) return
  if (match.index === 0) fix = 'the heading has no other text: add some'
  else if (/\{.*\{/.test(group)) fix = 'a value holds braces, so write the heading as HTML'
  else if (end === '}' && !parseAttributes(group.slice(1, -1))) {
    fix = 'braces take only `#id`, `.class` and `key="value"`: remove the rest'
  } else if (end === ']' && !/^\[(#\p{L}\S*|!toc( tree)?)\]$/iu.test(group)) {
    fix = 'write `[!toc]`, `[!toc tree]`, or `[#id]` with one word that starts with a letter'
  } else if ((end === ']' ? /\S/ : /#/).test(text[match.index - 1] ?? '')) {
    fix = 'put a space before it'
  }
  warn(page, 'unread-suffix', `'${group}' stays text: ${fix}`, node)
}
