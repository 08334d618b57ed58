import {
  type Element,
  isTag,
  type Literal,
  type Node,
  nameOf,
  splitWords,
  textOfPiece,
  voidTags,
} from '@rehype-toc-kit/tree'
import {decodeHTML, decodeHTMLAttribute} from 'entities/decode'
import type {Properties} from 'hast'
import {find, html, svg} from 'property-information'
import {OpenElements} from './open-elements.js'
import {Pruner} from './pruner.js'
import {rawTextTags, specialTags, tablePartTags} from './tags.js'
import {type StartTagToken, type TokenHandlers, tokenize} from './tokens.js'

const xhtmlStart = /^\uFEFF?<\?xml\s|<html\s[^>]*xmlns=["']http:\/\/www\.w3\.org\/1999\/xhtml/

/** The nodes that stood between `raw` nodes before we added any. */
export const rawSiblings = new WeakSet<Node>()

interface RawSettings {
  collectLinks?: boolean
  readsAll?: boolean
  maxDepth?: number
}

/** A page is past a size or depth limit. */
export class LimitError extends RangeError {
  override name = 'LimitError'
  readonly limit: 'maxBytes' | 'maxDepth'

  constructor(limit: 'maxBytes' | 'maxDepth', cause: string) {
    super(`${cause}. If the page is meant to be like that, raise \`${limit}\`.`)
    this.limit = limit
  }
}

/**
 * Give siblings the shape that a browser will see: the HTML in `raw` nodes becomes elements and
 * text that remember their `source`, and other siblings move into the elements left open.
 * For a `scan`, content that it has no use for is left `unread`.
 */
export function parseRaw(siblings: Node[], scan?: RawSettings): Node[] {
  const builder = new TreeBuilder(scan)
  for (const node of siblings) {
    if (node.type === 'raw') builder.addRaw(node)
    else builder.addNode(node)
    builder.open.markSpanning()
  }
  return builder.result
}

/** Turn trusted HTML from the options into plain elements. */
export function parseFragment(value: string): Node[] {
  const detach = (nodes: Node[]): Node[] =>
    nodes.flatMap(({source: _, ...node}): Node[] => {
      if (node.type === 'element') return [{...node, children: detach(node.children)}]
      return node.type === 'text' ? [node] : []
    })
  return detach(parseRaw([{type: 'raw', value}]))
}

function readUnread(this: Literal): Node[] {
  return parseRaw([{type: 'raw', value: textOfPiece(this.source ?? '')}])
}

class TreeBuilder implements TokenHandlers {
  readonly result: Node[] = []
  readonly open = new OpenElements()
  readonly #scan: RawSettings | undefined
  #pruner: Pruner | undefined
  #raw: Literal = {type: 'raw', value: ''}
  /** Everything before this offset is in the tree. */
  #offset = 0
  #isXhtml = false

  constructor(scan: RawSettings | undefined) {
    this.#scan = scan
  }

  addRaw(raw: Literal): void {
    const {value} = raw
    this.#raw = raw
    this.#offset = 0
    this.#isXhtml = xhtmlStart.test(value.slice(0, 1024))
    const {collectLinks = false, readsAll = !this.#scan} = this.#scan ?? {}
    this.#pruner = readsAll ? undefined : new Pruner(raw, collectLinks, readUnread)
    tokenize(value, this, this.#isXhtml)
    if (this.#offset === value.length && value !== '') return
    const source = {raw, start: this.#offset, end: value.length}
    if (this.open.isForeign && value.startsWith('<![CDATA[', source.start)) {
      // This is text only where it stands, so it stays there and is closed if need be.
      this.#append({type: 'unfinished', value: ']]>', source})
      return
    }
    // Outside every element, or what we append to one would become a part of it.
    this.open.closeAll()
    this.result.push({type: 'unfinished', value: '', source})
  }

  addNode(node: Node): void {
    if (isTag(node)) this.open.closeBefore(nameOf(node))
    this.#append(node)
    rawSiblings.add(node)
    for (const name of this.open.depth > 0 ? strayEndTags(node) : []) {
      const source = this.open.close(name)?.source
      if (source) source.needsEndTag = false
    }
  }

  isForeign(): boolean {
    return this.open.isForeign
  }

  literal(type: 'text' | 'comment' | 'doctype', given: string, start: number, end: number): void {
    this.#skipTo(start)
    const value = type === 'text' && given.includes('&') ? decodeHTML(given) : given
    const last = (this.open.current?.children ?? this.result).at(-1)
    // A `<` that starts no tag splits the text around it.
    if (type === 'text' && last?.type === 'text' && last.source?.raw === this.#raw) {
      last.value += value
      last.source.end = end
    } else {
      this.#append({type, value, source: {raw: this.#raw, start, end}})
    }
    this.#offset = end
  }

  startTag(token: StartTagToken): void {
    const {name, start, end} = token
    const {open} = this
    if (this.#isInRawText() || (tablePartTags.has(name) && !open.takesTableParts)) {
      this.#skipTo(end)
      return
    }
    this.#skipTo(start)
    open.closeBefore(name)
    const isForeign = open.isForeign || name === 'svg' || name === 'math'
    const properties = toProperties(token, isForeign)
    const isMarker = name === 'toc' || (name === 'nav' && 'dataToc' in properties)
    const isEmpty =
      (!isForeign && voidTags.has(name)) ||
      (token.isSelfClosing && (isForeign || isMarker || this.#isXhtml))
    const node: Element = {
      type: 'element',
      tagName: name,
      properties,
      children: [],
      source: {
        raw: this.#raw,
        start,
        end,
        endTag: undefined,
        spansNodes: false,
        needsEndTag: !isEmpty,
        changedAttributes: undefined,
      },
    }
    this.#append(node)
    this.#offset = end
    if (!isEmpty) open.push(node)
    const maxDepth = this.#scan?.maxDepth ?? Number.POSITIVE_INFINITY
    if (open.depth > maxDepth) {
      throw new LimitError('maxDepth', `The page nests elements more than ${maxDepth} deep`)
    }
  }

  endTag(name: string, start: number, end: number): void {
    if (name === 'br') {
      this.startTag({name, attributes: [], start, end, isSelfClosing: false})
      return
    }
    this.#skipTo(start)
    const isText = this.#isInRawText() && this.open.current?.tagName !== name
    const {isReadWhole} = this.open
    const node = isText ? undefined : this.open.close(name)
    if (node?.source) {
      node.source.endTag = {raw: this.#raw, start, end}
      this.#offset = end
      if (!isReadWhole) this.#pruner?.dropContent(node, node.source, start)
    }
    this.#skipTo(end)
  }

  /** Markdown hands over an inline `<textarea>` and the tags in it as separate nodes. */
  #isInRawText(): boolean {
    const {current} = this.open
    return current?.source?.spansNodes === true && rawTextTags.has(current.tagName)
  }

  #skipTo(end: number): void {
    if (end <= this.#offset) return
    const source = {raw: this.#raw, start: this.#offset, end}
    this.#append({type: 'ignored', value: '', source})
    this.#offset = end
  }

  #append(node: Node): void {
    const parent = this.open.current
    if (!this.open.isReadWhole)
      this.#pruner?.dropSiblings(parent?.children ?? this.result, this.#offset)
    if (!parent) this.result.push(node)
    // Most elements have one child, and `push` would make room for seventeen.
    else if (parent.children.length === 0) parent.children = [node]
    else parent.children.push(node)
  }
}

function toProperties({attributes}: StartTagToken, isForeign: boolean): Properties {
  const properties: Properties = {}
  for (const {name, value: given} of attributes) {
    const value = given.includes('&') ? decodeHTMLAttribute(given) : given
    if (name === 'class') properties.className ??= splitWords(value)
    else if (name === 'href') properties.href ??= value
    else if (name === 'id') properties.id ??= value
    else properties[find(isForeign ? svg : html, name).property] ??= value
  }
  return properties
}

/** End tags of blocks that Markdown tucked into the end of a paragraph or a list: `text</div>`. */
function strayEndTags(node: Node): string[] {
  const names: string[] = []
  let last: Node | undefined = node
  while (last && isTag(last)) {
    const raws: Node[] = last.children.filter((child) => child.type === 'raw')
    for (const {type, source} of raws.length > 0 ? parseRaw(raws) : []) {
      if (type !== 'ignored' || !source) continue
      const name = /^<\/(\w+)/.exec(source.raw.value.slice(source.start, source.end))?.[1]
      if (name && specialTags.has(name.toLowerCase())) names.push(name.toLowerCase())
    }
    last = last.children.findLast(isTag)
  }
  return names
}
