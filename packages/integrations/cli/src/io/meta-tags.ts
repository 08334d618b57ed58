import {type StartTag, visitStartTags} from '@rehype-toc-kit/readers'

/** How far into a page a `<meta>` is looked for. */
export const headLength = 65_536

export interface Meta {
  charset: string | undefined
  /** In lower case. */
  httpEquiv: string | undefined
  content: string | undefined
}

export function toMeta(attribute: (name: string) => string | undefined): Meta {
  return {
    charset: attribute('charset'),
    httpEquiv: attribute('http-equiv')?.toLowerCase(),
    content: attribute('content'),
  }
}

/** The `<meta>` tags that a browser acts on. */
export function metaTags(html: string): Meta[] {
  const found: Meta[] = []
  let noscript: StartTag | undefined
  visitStartTags(html.slice(0, headLength), {}, (tag) => {
    if (noscript?.isOpen) return
    if (tag.name === 'noscript') noscript = tag
    if (tag.name === 'meta') found.push(toMeta((name) => tag.attribute(name)))
  })
  return found
}
