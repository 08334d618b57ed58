import type {Node, Parent, Piece, Raw, Span, TagSource} from '@rehype-toc-kit/model/internal'
import {
  escapeHtml,
  isStandIn,
  rawSourceOf,
  serialize,
  startTag,
  textOfPiece,
} from '@rehype-toc-kit/model/internal'
import type {Element} from 'hast'
import {rawSiblings} from './parse.js'
import {Tokenizer} from './tokenizer.js'

interface Frame {
  node: Element | undefined
  children: Node[]
  index: number
  /** Nodes of ours are spliced in as text here; elsewhere they stay nodes, which React can show. */
  asText: boolean
}

/** Put parsed raw HTML back into `raw` nodes, with our edits spliced in. */
export function restoreRaw(parent: Parent): void {
  const children: Node[] = []
  const originals = new Map<Node, Raw>()
  let copy: Raw | undefined
  for (const piece of flatten(parent.children, false)) {
    if (typeof piece === 'string') {
      if (copy) copy.value += piece
      else children.push({type: 'raw', value: piece})
    } else if ('type' in piece) {
      children.push(piece)
      copy = undefined
    } else if (copy && originals.get(copy) === piece.raw) {
      copy.value += textOfPiece(piece)
    } else {
      copy = {...piece.raw, value: textOfPiece(piece)}
      originals.set(copy, piece.raw)
      children.push(copy)
    }
  }
  parent.children = children.map((node) => {
    const original = originals.get(node)
    return original && original.value === (node as Raw).value ? original : node
  })
}

/** The HTML of a parsed and edited document, as kept stretches and new markup. */
export function toPieces(parent: Parent): Piece[] {
  return flatten(parent.children, true) as Piece[]
}

function flatten(nodes: Node[], asText: boolean): Array<Piece | Node> {
  const pieces: Array<Piece | Node> = []
  const frames: Frame[] = [{node: undefined, children: nodes, index: 0, asText}]
  let lastSpan: Span | undefined
  // What we add after an element without an end tag would otherwise land inside it.
  let unclosed: string[] = []

  const keep = (raw: Raw, start: number, end: number): void => {
    if (unclosed.length > 0) unclosed = []
    if (lastSpan?.raw === raw && lastSpan.end === start && pieces.at(-1) === lastSpan) {
      lastSpan.end = end
    } else {
      lastSpan = {raw, start, end}
      pieces.push(lastSpan)
    }
  }
  const add = (markup: string): void => {
    pieces.push(unclosed.join('') + markup)
    unclosed = []
  }

  for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
    const node = frame.children[frame.index++]
    const span = node && rawSourceOf(node)
    if (!node) {
      frames.pop()
      if (!frame.node) continue
      const {tagName} = frame.node
      const source = rawSourceOf(frame.node)
      if (!source || source.getsEndTag) add(`</${tagName}>`)
      else if (source.endTag) keep(source.endTag.raw, source.endTag.start, source.endTag.end)
      else if (source.needsEndTag) unclosed.push(`</${tagName}>`)
    } else if (node.type === 'element' && span) {
      const source = span as TagSource
      // An element that a browser repeats has no start tag of its own.
      if (!source.changedAttributes || source.start === source.end)
        keep(source.raw, source.start, source.end)
      else {
        for (const piece of editStartTag(source, source.changedAttributes)) {
          if (typeof piece === 'string') add(piece)
          else keep(piece.raw, piece.start, piece.end)
        }
      }
      frames.push({node, children: node.children, index: 0, asText: asText || !source.spansNodes})
    } else if (span) {
      keep(span.raw, span.start, span.end)
      if (isStandIn(node, 'unfinished') && 'value' in node) unclosed.push(node.value)
    } else if (!frame.asText) {
      if (unclosed.length > 0 && !rawSiblings.has(node)) add('')
      pieces.push(node)
      unclosed = []
    } else if (node.type === 'element' && node.children.some((child) => rawSourceOf(child))) {
      add(startTag(node))
      frames.push({node, children: node.children, index: 0, asText: true})
    } else {
      add(serialize([node]))
    }
  }
  return pieces
}

function editStartTag({raw, start, end}: TagSource, changes: Map<string, string>): Piece[] {
  const tag = raw.value.slice(start, end)
  const tokenizer = new Tokenizer().moveTo(tag)
  tokenizer.next()
  const {nameEnd, attributeCount: count} = tokenizer
  // After a dangling `a=`, a new attribute would be read as its value.
  const tail = count === 0 || /=\s*>$/.test(tag) ? nameEnd : tokenizer.attributeAt(count - 1).end
  const edits = [...changes].map(([name, value]) => {
    const old = tokenizer.attribute(name)
    const markup = `${old ? '' : ' '}${name}="${escapeHtml(value)}"`
    return {from: old?.start ?? tail, to: old?.end ?? tail, markup}
  })
  const pieces: Piece[] = []
  let offset = 0
  for (const {from, to, markup} of edits.sort((a, b) => a.from - b.from)) {
    pieces.push({raw, start: start + offset, end: start + from}, markup)
    offset = to
  }
  return [...pieces, {raw, start: start + offset, end}]
}
