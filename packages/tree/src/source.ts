// Nodes that stand in for raw HTML.
import type {Literal, Span} from './nodes.js'
/** Raw HTML that stays, or markup of ours. */
export type Piece = Span | string

export function textOfPiece(piece: Piece): string {
  return typeof piece === 'string' ? piece : piece.raw.value.slice(piece.start, piece.end)
}

/** Keep one stretch of a text node. In raw HTML it keeps its spelling (`&eacute;`). */
export function sliceText(node: Literal, start: number, end = node.value.length): void {
  const {source, value} = node
  node.value = value.slice(start, end)
  if (!source) return
  const written = textOfPiece(source)
  const isLiteral = written.startsWith(value.slice(0, start)) && written.endsWith(value.slice(end))
  node.source =
    isLiteral && !`${value.slice(0, start)}${value.slice(end)}`.includes('&')
      ? {raw: source.raw, start: source.start + start, end: source.end - (value.length - end)}
      : undefined
}
