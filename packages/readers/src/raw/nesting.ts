import type {ElementDraft} from './drafts.js'
import {Formatting} from './formatting.js'
import {type Entry, OpenElements} from './open-elements.js'
import type {Tag, Tags} from './tags.js'

const headings = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6']
const rowGroups = ['tbody', 'tfoot', 'thead']
const impliedEnd = /^(dd|dt|li|optgroup|option|p|rb|rp|rt|rtc)$/

/**
 * HTML's rules for which tag closes which element. Stray content is not moved out of a table, as
 * a browser does, because the bytes must keep their order.
 */
export class Nesting {
  readonly open: OpenElements
  readonly formatting: Formatting
  /** Until a doctype says otherwise, the HTML may be a fragment. */
  isDocument = false
  readonly #tags: Tags
  readonly #paragraph: Tag
  readonly #select: Tag
  /** There is no other until its end tag, even if something else has closed it. */
  #form: Entry | 'closed' | undefined
  #outermost: Tag | undefined
  #isPastHead = false

  constructor(root: ElementDraft, tags: Tags) {
    this.open = new OpenElements(root)
    this.formatting = new Formatting(this.open)
    this.#tags = tags
    this.#paragraph = tags.named('p')
    this.#select = tags.named('select')
  }

  /** Close whatever an HTML start tag ends, and tell what becomes of the tag itself. */
  prepareOpen(tag: Tag): 'open' | 'empty' | 'ignored' {
    const {open, formatting} = this
    const tags = this.#tags
    const {name} = tag
    this.#leaveForeign()
    if (open.top.tag.name === 'head' && !tag.isHeadMatter) open.pop()
    this.#isPastHead ||= !tag.isHeadMatter
    if (this.#isInSelect() && !this.#fitsSelect(tag)) return 'ignored'
    if (tag.isTablePart) return this.#prepareTablePart(name)

    switch (name) {
      case 'a':
        formatting.endLink(tag)
        break
      case 'li':
        open.closeAt(tag.level, open.top.itemShield)
        break
      case 'dd':
      case 'dt':
        open.closeAt(tags.levelOf('dd', 'dt'), open.top.itemShield)
        break
      case 'table':
        if (this.#isBetweenCells()) open.closeAt(tag.level)
        break
      case 'button':
        open.closeAt(tag.level, open.top.boundary)
        break
      case 'nobr':
        formatting.reopen()
        if (tag.level > open.top.boundary && this.prepareClose(tag)) open.pop()
        break
      case 'optgroup':
      case 'option':
        if (open.top.tag === tags.named('option')) open.pop()
        break
      case 'rb':
      case 'rp':
      case 'rt':
      case 'rtc':
        if (tags.levelOf('ruby') > open.top.boundary) this.#closeImplied(/[pt]$/.test(name))
        break
      case 'form':
        if (tags.levelOf('template') > 0) break
        if (this.#form) return 'ignored'
        this.#form = 'closed'
        if (this.#isBetweenCells()) return 'empty'
        break
      case 'body':
      case 'head':
      case 'html':
        if (name === 'head' && this.#isPastHead) return 'empty'
        if (name === 'body' && open.top.tag.name === 'head') open.pop()
        // A browser gives the attributes of a stray one to the first, so its id counts.
        if (open.top.level > (name === 'html' ? 0 : tags.levelOf('html'))) return 'empty'
    }
    if (this.#isInSelect()) return tag.isVoid ? 'empty' : 'open'
    if (tag.isBlock) open.closeAt(this.#paragraph.level, this.#paragraphBarrier())
    if (tag.isHeading && open.top.tag.isHeading) open.pop()
    if (tag.isPhrasing) formatting.reopen()
    return tag.isVoid ? 'empty' : 'open'
  }

  openElement(draft: ElementDraft): void {
    const {tag} = draft
    const entry = this.open.open(tag, draft)
    if (entry.level === 1) this.#outermost = tag
    if (tag.isFormatting) this.formatting.add(entry)
    else if (tag.namespace !== 'html') return
    else if (tag.isBoundary && tag.name !== 'table') this.formatting.enterCell(entry)
    else if (tag.name === 'form' && this.#tags.levelOf('template') === 0) this.#form = entry
  }

  /** Whether opening this element, and closing it after some inline tags, would change nothing. */
  leavesNoTrace(tag: Tag): boolean {
    if (tag.namespace !== 'html' || tag.isRawText || tag.isHeadMatter) return false
    if (tag.name === 'a') return false
    return (
      tag.name !== 'form' && tag !== this.#select && !this.#isInSelect() && this.formatting.isEmpty
    )
  }

  isInHeading(): boolean {
    return this.#tags.levelOf(...headings) > 0
  }

  prepareText(): void {
    if (this.open.top.tag.holds === 'html' && !this.#isInSelect()) this.formatting.reopen()
  }

  /** Act on an end tag. Gives `true` when the innermost element is now the one that it closes. */
  prepareClose(tag: Tag): boolean {
    const {open, formatting} = this
    const tags = this.#tags
    const {name} = tag
    if (open.top.level > open.top.html) {
      const level = tags.foreignLevelOf(name)
      if (this.#reach(level, open.top.html)) return true
      if (name === 'p') this.#leaveForeign()
    }
    if (tag.isFormatting && formatting.has(tag) && !this.#isInSelect()) {
      return formatting.prepareClose(tag)
    }
    if (name === 'form' && !this.#isInSelect() && tags.levelOf('template') === 0) {
      return this.#prepareFormClose()
    }
    if (open.top.tag === tag) return true
    if (name === 'template') return this.#reach(tag.level, 0)
    if (name === 'table' || tag.isTablePart) return this.#prepareTableClose(tag)
    if (this.#isInSelect()) return this.#reach(tag.level, this.#select.level)

    const {boundary, special} = open.top
    if (tag.isHeading) return this.#reach(tags.levelOf(...headings), boundary)
    if (name === 'p') return this.#reach(tag.level, this.#paragraphBarrier())
    if (name === 'li') return this.#reach(tag.level, Math.max(boundary, tags.levelOf('ol', 'ul')))
    const passesBlocks = tag.isBlock || (tag.isSpecial && name !== 'noscript')
    return this.#reach(tag.level, passesBlocks ? boundary : special)
  }

  #reach(level: number, barrier: number): boolean {
    if (level === 0 || level < barrier) return false
    this.open.closeInside(level)
    return true
  }

  #paragraphBarrier(): number {
    if (this.#paragraph.level === 0) return 0
    return Math.max(this.open.top.boundary, this.#tags.levelOf('button'))
  }

  #leaveForeign(): void {
    while (this.open.top.tag.holds !== 'html' && this.open.top.level > 0) this.open.pop()
  }

  #closeImplied(keepsRtc: boolean): void {
    for (let {tag} = this.open.top; impliedEnd.test(tag.name); {tag} = this.open.top) {
      if (tag.namespace !== 'html' || (keepsRtc && tag.name === 'rtc')) return
      this.open.pop()
    }
  }

  #prepareFormClose(): boolean {
    const form = this.#form
    this.#form = undefined
    if (typeof form !== 'object' || form.level <= this.open.top.boundary) return false
    this.#closeImplied(false)
    if (this.open.top === form) return true
    this.open.end(form)
    return false
  }

  #isBetweenCells(): boolean {
    return this.#tags.levelOf('table') > this.#tags.levelOf('caption', 'td', 'template', 'th')
  }

  #prepareTablePart(name: string): 'open' | 'empty' | 'ignored' {
    const tags = this.#tags
    let holder = tags.levelOf('table', 'template')
    // Elsewhere a browser ignores `<td>`, but a fragment may start in the middle of a table.
    const mayBeInTable = this.open.top.level === 0 || this.#outermost?.isTablePart
    if (holder === 0 && (this.isDocument || !mayBeInTable)) return 'ignored'
    if (name === 'col') holder = Math.max(holder, tags.levelOf('colgroup'))
    if (name === 'td' || name === 'th') holder = Math.max(holder, tags.levelOf('tr', ...rowGroups))
    if (name === 'tr') holder = Math.max(holder, tags.levelOf(...rowGroups))
    this.open.closeInside(holder)
    return name === 'col' ? 'empty' : 'open'
  }

  #prepareTableClose({name, level}: Tag): boolean {
    const tags = this.#tags
    const table = tags.levelOf('table', 'template')
    if (this.#reach(level, table)) return true
    // A cell may stand in a row and a body that have no start tags.
    const group = Math.max(table, tags.levelOf(...rowGroups))
    if (name === 'tr' || (name === 'tbody' && group === table)) {
      if (tags.levelOf('td', 'th', 'tr') > group) this.open.closeInside(group)
    }
    return false
  }

  #isInSelect(): boolean {
    return this.#select.level > 0 && this.#select.level > this.#tags.levelOf('template')
  }

  /** A `select` holds only options. A few other tags end it, and the rest are ignored. */
  #fitsSelect({name, isTablePart}: Tag): boolean {
    if (/^(hr|optgroup|option|script|template)$/.test(name)) return true
    const isInTable = this.#tags.levelOf('table') > this.#tags.levelOf('template')
    const endsIt =
      /^(input|keygen|select|textarea)$/.test(name) ||
      (isInTable && (isTablePart || name === 'table'))
    if (endsIt) this.open.closeAt(this.#select.level)
    return endsIt && name !== 'select'
  }
}
