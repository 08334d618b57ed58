import {appendClosed, type ElementDraft} from './drafts.js'
import {namelessTag, type Tag} from './tags.js'

export interface Entry {
  tag: Tag
  /** Where its content goes. */
  draft: ElementDraft
  /** It counts in the rules but makes no node: `draft` is its parent's. */
  isGhost: boolean
  /** The rules are done with it, and it only waits for what is open in it. */
  isEnded: boolean
  /** Counts from 1, and is 0 for the root and once it is closed. */
  level: number
  outer: Entry | undefined
  // The levels of the nearest elements of some kinds, so that no rule has to search the stack.
  sameTag: number
  boundary: number
  special: number
  itemShield: number
  html: number
}

/** HTML's stack of open elements. */
export class OpenElements {
  top: Entry

  constructor(root: ElementDraft) {
    this.top = createEntry(root.tag, root, false)
  }

  /** Without a draft, this opens a ghost. */
  open(tag: Tag, draft?: ElementDraft): Entry {
    return this.push(createEntry(tag, draft ?? this.top.draft, !draft))
  }

  push(entry: Entry): Entry {
    const {tag} = entry
    const outer = this.top
    const level = outer.level + 1
    if (entry.isGhost) entry.draft = outer.draft
    entry.outer = outer
    entry.level = level
    entry.sameTag = tag.level
    entry.boundary = tag.isBoundary ? level : outer.boundary
    entry.special = tag.isSpecial ? level : outer.special
    entry.itemShield = tag.shieldsItems ? level : outer.itemShield
    entry.html = tag.namespace === 'html' ? level : outer.html
    tag.level = level
    this.top = entry
    return entry
  }

  /** Close the innermost element. */
  pop(): void {
    do {
      const {draft, isGhost} = this.#take()
      if (!isGhost) appendClosed(this.top.draft, draft)
    } while (this.top.isEnded)
  }

  /** Close all that is open in the element at `level`, and give that element. */
  closeInside(level: number): Entry {
    while (this.top.level > level) this.pop()
    return this.top
  }

  /** Close the element at `level`, unless there is none or it lies outside `barrier`. */
  closeAt(level: number, barrier = 0): void {
    if (level > 0 && level >= barrier) this.closeInside(level - 1)
  }

  /** Take off the entries above `level`, outermost first, to be pushed again. */
  lift(level: number): Entry[] {
    const lifted: Entry[] = []
    while (this.top.level > level) lifted.push(this.#take())
    return lifted.reverse()
  }

  /** Take an element from the middle of the stack. It stays the parent of those that are open. */
  end(entry: Entry): void {
    const lifted = this.lift(entry.level - 1)
    entry.tag = namelessTag()
    entry.isEnded = true
    entry.draft.needsEndTag &&= entry.isGhost
    entry.draft.isWanted = true
    for (const inner of lifted) this.push(inner)
  }

  #take(): Entry {
    const entry = this.top
    this.top = entry.outer as Entry
    entry.tag.level = entry.sameTag
    entry.level = 0
    return entry
  }
}

function createEntry(tag: Tag, draft: ElementDraft, isGhost: boolean): Entry {
  return {
    tag,
    draft,
    isGhost,
    isEnded: false,
    level: 0,
    outer: undefined,
    sameTag: 0,
    boundary: 0,
    special: 0,
    itemShield: 0,
    html: 0,
  }
}
