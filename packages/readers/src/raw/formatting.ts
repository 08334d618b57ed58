// Misnested `a`, `b`, `code` and their like: HTML's "active formatting elements".
import {draftElement, type ElementDraft} from './drafts.js'
import type {Entry, OpenElements} from './open-elements.js'
import type {Tag} from './tags.js'

interface Active {
  entry: Entry
  original: ElementDraft
  /** How many nodes repeat it. Each gets all of its attributes. */
  copies: number
}

// A browser has no such limits, and takes quadratic time on pages that pass them.
const maxActive = 16
const maxReach = 64
const maxCopies = 32

export class Formatting {
  readonly #open: OpenElements
  #active: Active[] = []
  /** Formatting does not enter a cell or an object. These are the lists outside them. */
  readonly #outside: Array<{cell: Entry; active: Active[]}> = []

  constructor(open: OpenElements) {
    this.#open = open
  }

  get isEmpty(): boolean {
    return this.#current().length === 0
  }

  add(entry: Entry): void {
    const active = this.#current()
    const original = entry.draft
    if (active.length >= 3) {
      const twins = active.filter((other) => startTagOf(other.original) === startTagOf(original))
      if (twins.length >= 3) active.splice(active.indexOf(twins[0] as Active), 1)
      if (active.length >= maxActive) active.shift()
    }
    active.push({entry, original, copies: 0})
  }

  enterCell(cell: Entry): void {
    this.#outside.push({cell, active: this.#current()})
    this.#active = []
  }

  /**
   * Open again what another element's end has closed. These are ghosts: as nodes they would come
   * between a heading and its suffix, or between our `nav` and its list.
   */
  reopen(): void {
    const active = this.#current()
    let first = active.length
    while (first > 0 && (active[first - 1] as Active).entry.level === 0) first--
    for (; first < active.length; first++) {
      const item = active[first] as Active
      item.entry = this.#open.open(item.original.tag)
    }
  }

  /** A link ends the one before it, even from inside a table. */
  endLink(tag: Tag): void {
    const earlier = this.#find(tag)
    if (!earlier) return
    const {entry} = earlier
    if (this.prepareClose(tag)) this.#open.pop()
    else if (earlier.entry === entry && entry.level > 0) this.#end(earlier)
  }

  has(tag: Tag): boolean {
    return this.#find(tag) !== undefined
  }

  /** HTML's "adoption agency". Gives `true` when the innermost element is now the one to close. */
  prepareClose(tag: Tag): boolean {
    const open = this.#open
    const active = this.#current()
    if (open.top.tag === tag) {
      const isLast = active.length > 0 && (active[active.length - 1] as Active).entry === open.top
      if (isLast) active.pop()
      if (isLast || !active.some(({entry}) => entry === open.top)) return true
    }
    const item = this.#find(tag) as Active
    for (let round = 0; round < 8; round++) {
      const {level} = item.entry
      if (level > 0 && level < open.top.boundary) return false
      if (level > 0 && level < open.top.special && open.top.level - level <= maxReach) {
        this.#moveIntoBlock(item)
      } else {
        active.splice(active.indexOf(item), 1)
        return level > open.top.special && open.closeInside(level) === item.entry
      }
    }
    return false
  }

  /** Turn `<b>1<p>2` into `<b>1</b><p><b>2`, which keeps the bytes in their order. */
  #moveIntoBlock(item: Active): void {
    const open = this.#open
    const active = this.#active
    const {entry, original} = item
    const inner = open.lift(entry.level)
    const between = inner.splice(
      0,
      inner.findIndex(({tag}) => tag.isSpecial),
    )
    const block = inner.shift() as Entry
    // In the bytes the link is still open at a heading's start, where an anchor would end it.
    // And our own list has to read back as we wrote it.
    const staysAround =
      entry.tag.name === 'a' &&
      (block.tag.isHeading || startTagOf(block.draft).includes('data-toc'))

    const repeated = active.filter((other) => between.slice(-3).includes(other.entry))
    for (const dropped of between) {
      const index = active.findIndex((other) => other.entry === dropped)
      if (index >= 0 && !repeated.includes(active[index] as Active)) active.splice(index, 1)
      open.push(dropped)
    }
    entry.draft.isWanted = true
    entry.draft.needsEndTag &&= entry.isGhost
    open.closeInside(entry.level)
    if (staysAround) open.end(entry)
    else open.pop()

    for (const other of repeated) {
      const copy = staysGhost(other) ? undefined : copyAt(other.original, block.draft, 'start')
      other.entry = open.open(other.original.tag, copy)
    }
    const anchor = repeated.at(-1)
    if (anchor) {
      active.splice(active.indexOf(item), 1)
      active.splice(active.indexOf(anchor) + 1, 0, item)
    }
    open.push(block)
    const isGhost = staysAround || staysGhost(item)
    item.entry = open.open(original.tag, isGhost ? undefined : wrapContent(block.draft, original))
    for (const rest of inner) open.push(rest)
  }

  #end(item: Active): void {
    const index = this.#active.indexOf(item)
    if (index < 0) return
    this.#active.splice(index, 1)
    this.#open.end(item.entry)
  }

  #find(tag: Tag): Active | undefined {
    const active = this.#current()
    return active.length === 0 ? undefined : active.findLast(({original}) => original.tag === tag)
  }

  #current(): Active[] {
    const outside = this.#outside
    while (outside.length > 0 && outside[outside.length - 1]?.cell.level === 0) {
      this.#active = outside.pop()?.active ?? []
    }
    return this.#active
  }
}

/** Whether it is repeated without a node. Otherwise this counts the copy. */
function staysGhost(item: Active): boolean {
  return item.entry.isGhost || ++item.copies > maxCopies
}

function startTagOf({raw, start, startTagEnd}: ElementDraft): string {
  return raw.value.slice(start, startTagEnd)
}

/** A formatting element once more, without a start tag of its own. */
function copyAt(original: ElementDraft, block: ElementDraft, side: 'start' | 'startTagEnd') {
  const {raw, spansNodes, isWhole} = block
  const draft = draftElement(original.tag, raw, block[side], block[side])
  return Object.assign(draft, {original, spansNodes, isWhole, isWanted: true, needsEndTag: false})
}

function wrapContent(block: ElementDraft, original: ElementDraft): ElementDraft {
  const copy = copyAt(original, block, 'startTagEnd')
  copy.last = block.last
  Object.assign(block, {last: undefined, run: 0, gap: undefined})
  return copy
}
