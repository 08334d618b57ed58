/** `[[toc]]`, `[[_TOC_]]` or `[toc]`. The groups are the word in double brackets, and what follows it. */
export const textMarker = /^\s*(?:\[\[(_toc_|toc)(\s[^\]\0]*)?\]\]|\[toc\])\s*$/i

/** kramdown's line in a list item. */
export const listMarker = /\n[ \t]*\{:\s*toc(?:\s[^{}\n]*)?\}[ \t]*(?:\r?\n|$)/i

/** Whether a block is a marker, in the text that a host took from it before we ran. */
export function isMarkerText(text: string): boolean {
  const unescaped = text.replaceAll('\\', '').trim()
  const line = listMarker.exec(unescaped)
  return textMarker.test(unescaped) || (line !== null && unescaped.endsWith(line[0]))
}
