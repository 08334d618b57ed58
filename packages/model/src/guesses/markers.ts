// What asks for a list: our markers, and the comments that other tools put around theirs.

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

/** The comments before and after another tool's list. */
export const commentPairs: ReadonlyArray<{opener: RegExp; closer: RegExp}> = [
  // markdown-toc, and VS Code's extensions
  {opener: /^toc( [\s\S]*[:=][\s\S]*)?$/i, closer: /^(\/toc|tocstop|toc)$/i},
  {opener: /^vscode-markdown-toc$/, closer: /^\/vscode-markdown-toc$/},
  {opener: /^START doctoc\b/, closer: /^END doctoc\b/},
  {opener: /^vim-markdown-toc \w/, closer: /^vim-markdown-toc$/},
  {opener: /^MarkdownTOC\b/, closer: /^\/MarkdownTOC$/},
  {opener: /^mdformat-toc start\b/, closer: /^mdformat-toc end$/},
  // gh-md-toc
  {opener: /^ts$/, closer: /^te$/},
]

/** A quick test of a comment, which lets through each marker and each of those openers. */
export function mayBeAboutList(comment: string): boolean {
  return /toc|^[\s/*]*ts[\s/*]*$/i.test(comment)
}
