import {isTag, nameOf, type Tag} from '@rehype-toc-kit/model/internal'
import {parseRaw} from '@rehype-toc-kit/readers'

/** How far into a page a `<meta>` is looked for. */
export const headLength = 65_536

/** The `<meta>` tags that a browser acts on. A scan has no use for them, and drops them. */
export function metaTags(html: string): Tag[] {
  const found: Tag[] = []
  const pending = parseRaw([{type: 'raw', value: html.slice(0, headLength)}]).toReversed()
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!isTag(node) || /^(template|noscript)$/.test(nameOf(node))) continue
    if (nameOf(node) === 'meta') found.push(node)
    pending.push(...node.children.toReversed())
  }
  return found
}
