import type {Heading, Page, Tag} from '@rehype-toc-kit/model/internal'
import {
  continuesCode,
  isVerbatim,
  lastGroupOf,
  lastWordOf,
  looksLikeSuffix,
  nameOf,
  partsOf,
  readGroup,
  warn,
} from '@rehype-toc-kit/model/internal'

/** Say why a heading still ends in what looks like a suffix. */
export function warnOfUnreadSuffix(page: Page, heading: Heading): void {
  const {text, node, suffix} = heading
  const group = suffix || isVerbatim(node) ? undefined : lastGroupOf(text)
  if (!group) return
  const before = text.slice(0, -group.length)
  const word = lastWordOf(before)
  const hasBracesInValue = /\{[^{}]*="[^"]*\{[^"]*"[^{}]*\}$/.test(text.slice(-200))
  const written = hasBracesInValue ? text.slice(before.lastIndexOf('{')) : group
  // `Use[#id]` and `C#{#id}` may only lack a space.
  const lacksSpace = group.startsWith('[') ? /\S$/.test(word) : word.endsWith('#')
  const isCode = !lacksSpace && !hasBracesInValue && continuesCode(word, group)
  if (isCode || !looksLikeSuffix(written) || endsInCode(node, group.slice(-1))) return

  let fix = 'it is inside or before other markup: move it to the very end'
  if (before === '') fix = 'the heading has no other text: add some'
  else if (hasBracesInValue) fix = 'a value holds braces, so write the heading as HTML'
  else if (!readGroup(group, false)) {
    fix = group.startsWith('{')
      ? 'braces take only `#id`, `.class` and `key="value"`: remove the rest'
      : 'write `[!toc]`, `[!toc tree]`, or `[#id]` with one word that starts with a letter'
  } else if (lacksSpace) fix = 'put a space before it'
  warn(page, 'unread-suffix', `'${written}' stays text: ${fix}`, node)
}

function endsInCode(heading: Tag, end: string): boolean {
  const last = partsOf(heading).findLast(({node}) => 'value' in node && node.value.includes(end))
  for (let at = last; at; at = at.parent)
    if (/^(code|kbd|samp|tt)$/.test(nameOf(at.node))) return true
  return false
}
