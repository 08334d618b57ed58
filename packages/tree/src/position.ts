import type {Literal, Node, Position} from './nodes.js'

const lineStarts = new WeakMap<Literal, number[]>()

/** Where a node stands in the file, also when it is a part of a `raw` node. */
export function positionOf(node: Node): Position | undefined {
  const {source} = node
  if (!source) return node.position
  const origin = source.raw.position?.start
  if (!origin) return undefined
  const starts = lineStartsOf(source.raw)
  const pointAt = (offset: number): Position['start'] => {
    const line = lineAt(starts, offset)
    return {
      line: origin.line + line,
      column: offset - (starts[line] ?? 0) + (line === 0 ? origin.column : 1),
    }
  }
  return {start: pointAt(source.start), end: pointAt(source.end)}
}

function lineStartsOf(raw: Literal): number[] {
  let starts = lineStarts.get(raw)
  if (!starts) {
    starts = [0]
    for (const match of raw.value.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length)
    lineStarts.set(raw, starts)
  }
  return starts
}

function lineAt(starts: number[], offset: number): number {
  let low = 0
  let high = starts.length - 1
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if ((starts[middle] ?? 0) <= offset) low = middle
    else high = middle - 1
  }
  return low
}
