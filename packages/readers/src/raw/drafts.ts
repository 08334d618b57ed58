// A page as little more than offsets. What a scan has no use for is dropped as soon as it is
// complete, so most of a page never becomes nodes.
import type {Node, Raw, Span} from '@rehype-toc-kit/model/internal'
import type {Tag} from './tags.js'

interface Sibling extends Span {
  previous: Draft | undefined
  /** It is more than white space, or than an item or paragraph of white space. */
  isSolid: boolean
}

export interface LiteralDraft extends Sibling {
  type: 'text' | 'rawText' | 'cdata' | 'comment' | 'doctype' | 'ignored' | 'unread'
}

/** A node that is there already, such as Markdown between two `raw` nodes. */
export interface NodeDraft extends Sibling {
  type: 'node'
  node: Node
}

export interface ElementDraft extends Sibling {
  type: 'element'
  tag: Tag
  startTagEnd: number
  endTag: Span | undefined
  needsEndTag: boolean
  spansNodes: boolean
  /** Where a browser repeats a formatting element: the one whose start tag has the attributes. */
  original: ElementDraft | undefined
  /** Its last child. */
  last: Draft | undefined
  /** It is or holds something that a scan looks for. */
  isWanted: boolean
  /** Nothing in it is left unread. */
  isWhole: boolean
  /** Its children from here on all stay, though their content may be left unread. */
  keepsChildren: boolean
  /** How many solid children it has had since the last wanted one. */
  run: number
  /** What stands for the middle of that run. */
  gap: LiteralDraft | undefined
}

export type Draft = LiteralDraft | NodeDraft | ElementDraft

/** The steps look this far to each side of a heading or marker. */
const neighbours = 3

export function draftElement(tag: Tag, raw: Raw, start: number, end: number): ElementDraft {
  return {
    type: 'element',
    raw,
    start,
    end,
    previous: undefined,
    isSolid: tag.name !== 'li' && tag.name !== 'p',
    tag,
    startTagEnd: end,
    endTag: undefined,
    needsEndTag: true,
    spansNodes: false,
    original: undefined,
    last: undefined,
    isWanted: false,
    isWhole: false,
    keepsChildren: false,
    run: 0,
    gap: undefined,
  }
}

export function draftLiteral(
  type: LiteralDraft['type'],
  raw: Raw,
  start: number,
  end: number,
  isSolid: boolean,
): LiteralDraft {
  return {type, raw, start, end, previous: undefined, isSolid}
}

export function append(parent: ElementDraft, child: Draft, isWanted: boolean): void {
  child.previous = parent.last
  parent.last = child
  if (child.isSolid) parent.isSolid = true
  if (isWanted || parent.keepsChildren) {
    parent.isWanted = true
    parent.run = 0
    parent.gap = undefined
  } else if (child.isSolid && ++parent.run > 2 * neighbours && !parent.isWhole) {
    widenGap(parent, child)
  }
}

/** An element joins its parent when it closes. */
export function appendClosed(parent: ElementDraft, element: ElementDraft): void {
  const {endTag, isWanted, isWhole} = element
  element.end = (endTag ?? element.last ?? element).end
  // Without an end tag, what we add next has to know which elements in it are still open.
  if (endTag && element.run > 0 && !isWanted && !isWhole && !element.tag.isRawText) {
    element.last = draftLiteral('unread', element.raw, element.startTagEnd, endTag.start, true)
  }
  append(parent, element, isWanted)
}

function widenGap(parent: ElementDraft, last: Draft): void {
  let kept = last
  for (let count = 1; count < neighbours; count++) kept = solidBefore(kept)
  if (!parent.gap) {
    const first = solidBefore(kept)
    parent.gap = draftLiteral('unread', first.raw, first.start, first.end, true)
    parent.gap.previous = first.previous
  }
  parent.gap.end = kept.start
  kept.previous = parent.gap
}

function solidBefore(draft: Draft): Draft {
  let found = draft.previous as Draft
  while (!found.isSolid) found = found.previous as Draft
  return found
}
