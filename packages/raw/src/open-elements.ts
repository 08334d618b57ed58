import {blockTags, type Element, headingTags, headTags} from '@rehype-toc-kit/tree'
import {breakoutTags, integrationTags, scopeTags, specialTags, tablePartTags} from './tags.js'

interface Entry {
  node: Element
  /** Its children are SVG or MathML. */
  isForeign: boolean
  /** It is, or is in, a heading, a link or a TOC of ours. */
  isReadWhole: boolean
  /** Levels of the nearest barriers, so that no rule has to search the stack. */
  scope: number
  special: number
  itemBarrier: number
}

/**
 * HTML's rules for which tag closes which element. htmlparser2's own parser only looks at the
 * innermost element, and takes quadratic time on deep pages. Nothing is ever moved, as a browser
 * does for misnested formatting and stray table content, because the bytes must keep their order.
 */
export class OpenElements {
  readonly #entries: Entry[] = []
  #top: Entry | undefined
  readonly #levels = new Map<string, number[]>()

  get depth(): number {
    return this.#entries.length
  }

  get current(): Element | undefined {
    return this.#top?.node
  }

  get isForeign(): boolean {
    return this.#top?.isForeign ?? false
  }

  get isReadWhole(): boolean {
    return this.#top?.isReadWhole ?? false
  }

  /** Elsewhere a browser ignores `<td>`. A fragment may start in the middle of a table. */
  get takesTableParts(): boolean {
    const outermost = this.#entries[0]?.node.tagName
    return outermost === undefined || tablePartTags.has(outermost) || this.#levelOf('table') >= 0
  }

  push(node: Element): void {
    const name = node.tagName
    const outer = this.#top
    const level = this.depth
    const isSpecial = specialTags.has(name)
    const stopsItem = isSpecial && name !== 'address' && name !== 'div' && name !== 'p'
    this.#top = {
      node,
      isForeign:
        name === 'svg' || name === 'math' || (this.isForeign && !integrationTags.has(name)),
      isReadWhole:
        this.isReadWhole ||
        name === 'a' ||
        'dataToc' in node.properties ||
        (isSpecial && headingTags.has(name)),
      scope: isSpecial && scopeTags.has(name) ? level : (outer?.scope ?? 0),
      special: isSpecial ? level : (outer?.special ?? 0),
      itemBarrier: stopsItem ? level : (outer?.itemBarrier ?? 0),
    }
    this.#entries.push(this.#top)
    const levels = this.#levels.get(name)
    if (levels) levels.push(level)
    else this.#levels.set(name, [level])
  }

  /** Close whatever a start tag of this name ends. */
  closeBefore(name: string): void {
    if (this.current?.tagName === 'head' && !headTags.has(name)) this.#pop()
    if (this.isForeign && !breakoutTags.has(name)) return
    while (this.isForeign) this.#pop()

    const barrier = this.#top?.itemBarrier ?? 0
    if (name === 'li') this.#closeAt(this.#levelOf('li'), barrier)
    else if (name === 'dd' || name === 'dt') this.#closeAt(this.#innermost(['dd', 'dt']), barrier)
    else if (name === 'a' || name === 'button' || name === 'option') this.close(name)
    else if (tablePartTags.has(name)) this.#closeTableParts(name)

    if (blockTags.has(name)) this.close('p')
    if (headingTags.has(name) && headingTags.has(this.current?.tagName ?? '')) this.#pop()
  }

  /** Act on an end tag. Gives the element that it closes, if any. */
  close(name: string): Element | undefined {
    const top = this.#top
    if (!top) return undefined
    if (top.node.tagName === name) return this.#pop()
    const level = headingTags.has(name) ? this.#innermost(headingTags) : this.#levelOf(name)
    if (level < 0) return undefined
    if (name === 'template') return this.#closeAt(level, 0)
    if (name === 'table' || tablePartTags.has(name)) {
      return this.#closeAt(level, this.#innermost(['table', 'template']))
    }
    if (name === 'p') return this.#closeAt(level, Math.max(top.scope, this.#levelOf('button')))
    if (name === 'li')
      return this.#closeAt(level, Math.max(top.scope, this.#innermost(['ul', 'ol'])))
    if (name === 'svg' || name === 'math') return this.#closeAt(level, 0)
    return this.#closeAt(level, specialTags.has(name) ? top.scope : top.special)
  }

  closeAll(): void {
    this.#closeAt(0, 0)
  }

  /** Note that the open elements outlast the `raw` node that is being read. */
  markSpanning(): void {
    for (let level = this.depth - 1; level >= 0; level--) {
      const source = this.#entries[level]?.node.source
      if (!source || source.spansNodes) return
      source.spansNodes = true
    }
  }

  #closeTableParts(name: string): void {
    const isCell = name === 'td' || name === 'th'
    const holders = isCell || name === 'tr' ? ['table', 'tbody', 'tfoot', 'thead'] : ['table']
    const holder = this.#innermost(isCell ? [...holders, 'tr'] : holders)
    this.#closeAt(holder + 1, this.#levelOf('template') + 1)
  }

  #closeAt(level: number, barrier: number): Element | undefined {
    if (level < 0 || level < barrier) return undefined
    let closed: Element | undefined
    while (this.depth > level) closed = this.#pop()
    return closed
  }

  #pop(): Element | undefined {
    const node = this.#entries.pop()?.node
    this.#top = this.#entries.at(-1)
    if (node) this.#levels.get(node.tagName)?.pop()
    return node
  }

  #levelOf(name: string): number {
    return this.#levels.get(name)?.at(-1) ?? -1
  }

  #innermost(names: Iterable<string>): number {
    let level = -1
    for (const name of names) level = Math.max(level, this.#levelOf(name))
    return level
  }
}
