// The encoding that a page declares, by the HTML standard's rules.
import {normalizeEncoding} from '@exodus/bytes/encoding.js'
import {Tokenizer} from '@rehype-toc-kit/readers'
import {type Meta, metaTags, toMeta} from './meta-tags.js'

const prescanLength = 1024
/** The first `charset=` counts, even where no label follows it. */
const labelInContent = /charset\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s;]*))/i

/** `start` is the page's first bytes, one character each. XML pays no heed to `<meta>`. */
export function declaredEncoding(start: string, isXml: boolean): string | undefined {
  const ofXml = encodingNamed(/^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]+)/.exec(start)?.[1])
  return isXml && ofXml ? ofXml : (prescan(start) ?? laterInHead(start) ?? ofXml)
}

/** A browser's first look knows tags and comments, but not that a script holds only text. */
function prescan(start: string): string | undefined {
  const html = start.slice(0, prescanLength)
  const tokenizer = new Tokenizer().moveTo(html)
  while (tokenizer.end < html.length) {
    if (tokenizer.next() !== 'startTag') continue
    if (html.slice(tokenizer.start, tokenizer.nameEnd).toLowerCase() !== '<meta') continue
    const encoding = encodingOf(toMeta((name) => tokenizer.attribute(name)?.value))
    if (encoding) return encoding
  }
  return undefined
}

/** Browsers go on past the prescan for as long as they are in the head. */
function laterInHead(start: string): string | undefined {
  const [head = ''] = start.split(/<body[\s>]/i, 1)
  return /charset/i.test(head) ? metaTags(head).map(encodingOf).find(Boolean) : undefined
}

function encodingOf({charset, httpEquiv, content = ''}: Meta): string | undefined {
  const [, double, single, bare] =
    (httpEquiv === 'content-type' && labelInContent.exec(content)) || []
  const encoding = encodingNamed(charset) ?? encodingNamed(double ?? single ?? bare)
  return encoding === 'x-user-defined' ? 'windows-1252' : encoding
}

/** A declaration that could be read as ASCII is not in UTF-16. */
function encodingNamed(label = ''): string | undefined {
  return normalizeEncoding(label)?.replace(/^utf-16.*/, 'utf-8')
}
