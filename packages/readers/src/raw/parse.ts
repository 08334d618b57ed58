import {
  element,
  isStandIn,
  isTag,
  type Node,
  type Raw,
  rawSourceOf,
  text,
  textOfPiece,
} from '@rehype-toc-kit/model/internal'
import {Reader} from './reader.js'
import type {RawSettings} from './signs.js'
import {Tags} from './tags.js'
import {toNodes} from './to-nodes.js'

/** The nodes that stood between `raw` nodes before we added any. */
export const rawSiblings = new WeakSet<Node>()

/**
 * Give siblings the shape that a browser will see: the HTML in `raw` nodes becomes elements and
 * text that remember their `source`, and other siblings move into the elements left open.
 * For a `scan` of a whole page, content that it has no use for is left `unread`.
 */
export function parseRaw(siblings: Node[], scan?: RawSettings): Node[] {
  const readsAll = !scan || scan.readsAll === true || siblings.length > 1
  const reader = new Reader({...scan, readsAll})
  for (const node of siblings) {
    if (node.type === 'raw') {
      reader.addRaw(node)
    } else {
      reader.addNode(node)
      rawSiblings.add(node)
      for (const name of reader.hasOpenElements ? strayEndTags(node) : []) {
        reader.closeFromInside(name)
      }
    }
    reader.markSpanning()
  }
  return toNodes(reader.finish())
}

/** A whole file as one node. */
export function toRaw(value: string): Raw {
  const start = {line: 1, column: 1, offset: 0}
  return {type: 'raw', value, position: {start, end: start}}
}

/** Turn trusted HTML from the options into plain elements. */
export function parseFragment(value: string): Node[] {
  const detach = (nodes: Node[]): Node[] =>
    nodes.flatMap((node): Node[] => {
      if (node.type === 'text') return [text(node.value)]
      return node.type === 'element'
        ? [element(node.tagName, node.properties, detach(node.children))]
        : []
    })
  return detach(parseRaw([{type: 'raw', value}]))
}

/** Each level of a page looks down from itself, which without a limit would take quadratic time. */
const maxTuckedDepth = 32

/** End tags of blocks that Markdown tucked into the end of a paragraph or a list: `text</div>`. */
function strayEndTags(node: Node): string[] {
  const names: string[] = []
  let last: Node | undefined = node
  for (let depth = 0; depth < maxTuckedDepth && last && isTag(last); depth++) {
    const raws: Node[] = last.children.filter((child) => child.type === 'raw')
    for (const inner of raws.some(hasEndTag) ? parseRaw(raws) : []) {
      const source = rawSourceOf(inner)
      if (!isStandIn(inner, 'ignored') || !source) continue
      const name = /^<\/(\w+)/.exec(textOfPiece(source))?.[1]?.toLowerCase()
      const tag = name ? new Tags().named(name) : undefined
      if (tag?.isSpecial || tag?.isBlock) names.push(tag.name)
    }
    last = last.children.findLast(isTag)
  }
  return names
}

function hasEndTag(node: Node): boolean {
  return node.type === 'raw' && node.value.includes('</')
}
