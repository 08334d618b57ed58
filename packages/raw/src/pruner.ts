import type {Element, Literal, Node, TagSource} from '@rehype-toc-kit/tree'

/** Text without one of these holds no heading, id or marker. */
const signs = String.raw`toc|\{:|<h[1-6]|(?:id|name)\s*=`
const runLength = 64

/**
 * Replaces the nodes that a scan has no use for by `unread` stretches, as soon as they are
 * complete. That keeps most of a page out of memory.
 */
export class Pruner {
  readonly #raw: Literal
  readonly #pattern: RegExp
  readonly #read: () => Node[]
  #last = -1
  #next: number

  constructor(raw: Literal, wantsLinks: boolean, read: () => Node[]) {
    this.#read = read
    this.#raw = raw
    this.#pattern = new RegExp(wantsLinks ? `${signs}|href` : signs, 'gi')
    this.#next = this.#find()
  }

  dropContent(node: Element, tag: TagSource, end: number): void {
    // A list keeps its items, by which a preset knows its earlier TOC.
    if (node.children.length < 2 || tag.spansNodes || /^[ou]l$/.test(node.tagName)) return
    if (this.#hasNoSign(tag.start, end)) node.children = [this.#unread(tag.end, end)]
  }

  /** Drop the middle of a long run. Its ends stay, because a marker looks at its neighbours. */
  dropSiblings(siblings: Node[], end: number): void {
    const first = siblings.length - runLength
    const source = first < 0 ? undefined : siblings[first]?.source
    if (source?.raw !== this.#raw || !this.#hasNoSign(source.start, end)) return
    const from = siblings[first + 2]?.source
    const to = siblings.at(-2)?.source
    if (from && to) siblings.splice(first + 2, runLength - 4, this.#unread(from.start, to.start))
  }

  #unread(start: number, end: number): Literal {
    return {type: 'unread', value: '', source: {raw: this.#raw, start, end}, read: this.#read}
  }

  /** `end` must not go back from one call to the next. */
  #hasNoSign(start: number, end: number): boolean {
    while (this.#next < end) {
      this.#last = this.#next
      this.#next = this.#find()
    }
    return this.#last < start
  }

  #find(): number {
    return this.#pattern.exec(this.#raw.value)?.index ?? Number.POSITIVE_INFINITY
  }
}
