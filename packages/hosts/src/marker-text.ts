const marker = /^(?:\[\[toc(?: [^\]]*)?\]\]|\[toc\]|\[\[_?toc_?\]\]|.*\n\s*\\?\{:toc\\?\})$/i

/** Whether a paragraph is a marker, in the text that a host took from it before we ran. */
export function isMarkerText(text: string): boolean {
  return marker.test(text.trim())
}
