// The encoding that a page declares, by the HTML standard's rules.
import {normalizeEncoding} from '@exodus/bytes/encoding.js'
import {rawSourceOf} from '@rehype-toc-kit/model/internal'
import sniff from 'html-encoding-sniffer'
import {metaTags} from './meta-tags.js'

/** `start` is the page's first bytes, one character each. XML pays no heed to `<meta>`. */
export function declaredEncoding(start: string, isXml: boolean): string | undefined {
  const label = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]+)/.exec(start)?.[1]
  // A declaration that could be read as ASCII is not in UTF-16.
  const ofXml = normalizeEncoding(label ?? '')?.replace(/^utf-16.*/, 'utf-8')
  return isXml && ofXml ? ofXml : (prescan(start) ?? laterInHead(start) ?? ofXml)
}

function prescan(html: string): string | undefined {
  const name = sniff(Buffer.from(html.slice(0, 1024), 'latin1'), {defaultEncoding: ''})
  return normalizeEncoding(name) ?? undefined
}

/** The prescan ends after 1,024 bytes, but browsers go on for as long as they are in the head. */
function laterInHead(start: string): string | undefined {
  const [head = ''] = start.split(/<body[\s>]/i, 1)
  if (!/charset/i.test(head)) return undefined
  return metaTags(head)
    .map((tag) => rawSourceOf(tag))
    .map((source) => prescan(head.slice(source?.start, source?.end)))
    .find(Boolean)
}
