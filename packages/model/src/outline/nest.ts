// Choosing and nesting by rank. It needs no page, so a browser can do it too.

import type {Levels} from '../options/shared.js'
import type {Heading, Section} from '../page/types.js'

export function atLevels<Item extends {depth: number}>(
  headings: Item[],
  {minLevel, maxLevel}: Levels,
): Item[] {
  return headings.filter(({depth}) => depth >= minLevel && depth <= maxLevel)
}

/**
 * Put each heading under the nearest earlier one of lower rank.
 * `dividers` holds them all, and others that only end sections.
 */
export function nest<Item extends {depth: number} = Heading>(
  headings: Item[],
  dividers = headings,
): Section<Item>[] {
  const top: Section<Item>[] = []
  const open: typeof top = []
  let next = 0
  for (const heading of dividers) {
    let parent = open.at(-1)
    while (parent && parent.heading.depth >= heading.depth) {
      open.pop()
      parent = open.at(-1)
    }
    if (heading !== headings[next]) continue
    next++
    const siblings = parent ? parent.children : top
    const position = siblings.length + 1
    const number = parent ? `${parent.number}.${position}` : `${position}`
    const section: Section<Item> = {heading, number, children: []}
    siblings.push(section)
    open.push(section)
  }
  return top
}
