// The headings of a page and its partials, as one outline.

import {
  asContent,
  atLevels,
  nest,
  type Section,
  sectionAt,
  serialize,
  text,
  tidy,
} from '@rehype-toc-kit/model/internal'
import type {ElementContent} from 'hast'
import {toString} from 'hast-util-to-string'
import type {List, Row, Use} from './plan.js'
import type {Scope} from './scopes.js'

/** A row on the page, where `at` is that of the page's own heading or use. */
export interface Placed extends Row {
  depth: number
  /** Where its heading looks for its number, if it shows one. */
  slot?: [numbers: string[], index: number] | undefined
}

export function joinRows(page: Scope): Placed[] {
  const rows = rowsOf(page)
  for (const row of inTrees(rows, 'entries')) row.isListed = false
  const uncounted = inTrees(rows, 'numbers')
  const counted = rows.filter((row) => row.slot && row.isListed && !uncounted.has(row))
  const giveNumbers = (sections: Section<Placed>[]): void => {
    for (const {heading, number, children} of sections) {
      const [numbers = [], index = 0] = heading.slot ?? []
      numbers[index] = number
      heading.entry.number = number
      giveNumbers(children)
    }
  }
  giveNumbers(nest(atLevels(counted, page.plan.levels), rows))
  return rows
}

/** The rows that one list shows. */
export function select(
  rows: Placed[],
  {levels, omitted, section, below = -1}: Omit<List, 'options'>,
): Placed[] {
  const left = new Set(omitted)
  const range = section === undefined ? rows : sectionAt(rows, ({at}) => at < section)
  return atLevels(range, levels).filter(({isListed, at}) => isListed && at > below && !left.has(at))
}

function inTrees(rows: Placed[], kind: Row['ends']): Set<Placed> {
  const inside = new Set<Placed>()
  let top = 6
  for (const row of rows) {
    if (row.depth > top) inside.add(row)
    else top = row.ends === kind ? row.depth : 6
  }
  return inside
}

function rowsOf({plan, uses, suffixes, numbers}: Scope, values?: Use['values']): Placed[] {
  const scopes = uses.values()
  return plan.items.flatMap((item): Placed[] => {
    if (!('entry' in item)) {
      const scope = scopes.next().value
      const rows = scope && item.isListed ? rowsOf(scope, item.values) : []
      return rows.map((row) => ({...row, at: item.at}))
    }
    const {entry, label} = values ? withValues(item, values) : item
    const {id, href, depth, number} = entry
    const suffix = suffixes.get(id) ?? ''
    const moved = {...entry, id: id + suffix, href: href + suffix, number: ''}
    const slot: Placed['slot'] = number ? [numbers, numbers.push('') - 1] : undefined
    return [{...item, entry: moved, label, depth, slot}]
  })
}

/** `## With {props.tool}` is how two uses of one partial are told apart. */
function withValues({entry, label}: Row, values: Use['values']): Pick<Row, 'entry' | 'label'> {
  let isChanged = false
  const fill = (node: ElementContent): ElementContent => {
    if (node.type === 'element') return {...node, children: node.children.map(fill)}
    if (node.type !== 'mdxTextExpression') return node
    isChanged = true
    return text(values[node.value] ?? '')
  }
  const filled = label && asContent(label).map(fill)
  if (!filled || !isChanged) return {entry, label}
  const value = tidy(toString({type: 'root', children: filled}))
  return {entry: {...entry, value, ...(entry.html && {html: serialize(filled)})}, label: filled}
}
