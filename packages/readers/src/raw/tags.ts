// What HTML's tree construction rules say of each tag.
import {blockTags, headTags, voidTags, wordSet} from '@rehype-toc-kit/model/internal'

export type Namespace = 'html' | 'svg' | 'math'

const headingTags = wordSet('h1 h2 h3 h4 h5 h6')
const formattingTags = wordSet('a b big code em font i nobr s small strike strong tt u')
const rawTextTags = wordSet('iframe noembed noframes script style textarea title xmp')
const tablePartTags = wordSet('caption col colgroup tbody td tfoot th thead tr')
const boundaryTags = wordSet('applet caption marquee object table td template th')
const otherSpecialTags = wordSet('body button head html noscript select')
const documentTags = wordSet('body head html')
const quietTags = wordSet('param rb rp rt rtc source track')
const breakoutTags = wordSet(`b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4
  h5 h6 head hr i img li listing menu meta nobr ol p pre ruby s small span strike strong sub sup
  table tt u ul var`)
const integrationTags = {
  svg: wordSet('desc foreignobject title'),
  math: wordSet('mi mn mo ms mtext'),
}

export type Tag = ReturnType<typeof describe>

function describe(name: string, namespace: Namespace) {
  const isIn = (names: ReadonlySet<string>): boolean => namespace === 'html' && names.has(name)
  const holdsHtml = namespace !== 'html' && integrationTags[namespace].has(name)
  const isBoundary =
    isIn(boundaryTags) || holdsHtml || (namespace === 'math' && name === 'annotation-xml')
  const isBlock = isIn(blockTags)
  const isTablePart = isIn(tablePartTags)
  const isRawText = isIn(rawTextTags)
  const isHeadMatter = isIn(headTags) || isIn(documentTags)
  const isSpecial =
    isBoundary || isTablePart || isIn(otherSpecialTags) || (isBlock && name !== 'dialog')
  return {
    name,
    namespace,
    endTag: `</${name}>`,
    /** The namespace of its children. */
    holds: holdsHtml ? 'html' : namespace,
    /** It ends an open paragraph. */
    isBlock,
    /** No end tag reaches an element outside it. */
    isBoundary,
    /** Nor does that of an inline element, outside one of these. */
    isSpecial,
    /** A new list item does not end an item outside it. */
    shieldsItems: isSpecial && !/^(address|div|p)$/.test(name),
    /** It ends an open `svg` or `math`. */
    breaksOut: breakoutTags.has(name),
    /** Formatting that was left open goes on around it. */
    isPhrasing:
      name === 'xmp' ||
      name === 'noscript' ||
      !(isBlock || isTablePart || isRawText || isHeadMatter || isIn(quietTags)),
    isFormatting: isIn(formattingTags),
    isHeading: isIn(headingTags),
    isVoid: isIn(voidTags),
    isHeadMatter,
    isRawText,
    isTablePart,
    /** That of the innermost open element with this tag, or 0. */
    level: 0,
  }
}

/** The tags of one page. */
export class Tags {
  readonly #byName = {
    html: new Map<string, Tag>(),
    svg: new Map<string, Tag>(),
    math: new Map<string, Tag>(),
  }
  readonly #bySpelling = new Map<number, Tag>()
  /** MathML's `annotation-xml`, where its `encoding` says that it holds HTML. */
  readonly htmlAnnotation: Tag = {...describe('annotation-xml', 'math'), holds: 'html'}

  named(name: string, namespace: Namespace = 'html'): Tag {
    let tag = this.#byName[namespace].get(name)
    if (!tag) {
      tag = describe(name, namespace)
      this.#byName[namespace].set(name, tag)
    }
    return tag
  }

  /** The HTML tag whose name stands there. Most fit in a number, which spares making a string. */
  at(html: string, start: number, end: number): Tag {
    let key = end - start > 4 ? -1 : 0
    for (let at = start; at < end && key >= 0; at++) {
      const code = html.charCodeAt(at)
      key = code < 128 ? (key << 7) | code : -1
    }
    let tag = key < 0 ? undefined : this.#bySpelling.get(key)
    if (!tag) {
      tag = this.named(html.slice(start, end).toLowerCase())
      this.#bySpelling.set(key, tag)
    }
    return tag
  }

  /** The level of the innermost open element with one of these names, or 0. */
  levelOf(...names: string[]): number {
    let level = 0
    for (const name of names) level = Math.max(level, this.#byName.html.get(name)?.level ?? 0)
    return level
  }

  /** The same for SVG and MathML. */
  foreignLevelOf(name: string): number {
    const annotation = name === 'annotation-xml' ? this.htmlAnnotation.level : 0
    return Math.max(this.named(name, 'svg').level, this.named(name, 'math').level, annotation)
  }
}

/** No rule and no end tag names it. */
export function namelessTag(namespace: Namespace = 'html'): Tag {
  return describe('', namespace)
}
