// Content that users hand us in the options.
import type {ElementContent, Nodes, Root} from 'hast'
import {type Node, text} from '../tree/nodes.js'
import {OptionError, show} from './check.js'
import {isRecord, rules} from './rules.js'

/** Text, or hast nodes. */
export type HastContent = string | Root | ElementContent | ElementContent[]

const expected = 'text, a hast node or an array of hast nodes'

function isNode(value: unknown): boolean {
  if (!isRecord(value) || typeof value.type !== 'string') return false
  if (value.type === 'element' && typeof value.tagName !== 'string') return false
  if (Array.isArray(value.children)) return value.children.every(isNode)
  return typeof value.value === 'string'
}

export const hastContentRule = rules.rule(
  expected,
  (value) => typeof value === 'string' || [value].flat().every(isNode),
)

/** The nodes in what a callback named `option` returned. */
export function toNodes(content: HastContent | null | undefined, option: string): Node[] {
  if (content === undefined || content === null || content === '') return []
  if (!hastContentRule.accepts(content)) {
    throw new OptionError(`\`${option}\` gave ${show(content)}: expected ${expected}`)
  }
  if (typeof content === 'string') return [text(content)]
  const nodes = [content].flat() as Array<Nodes>
  return nodes.flatMap((node) => (node.type === 'root' ? node.children : [node]))
}
