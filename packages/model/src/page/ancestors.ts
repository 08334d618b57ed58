import {isTag} from '../tree/nodes.js'
import type {Matcher} from '../tree/selector.js'
import type {Branch, Page} from './types.js'

/**
 * Gives a test for "this branch or one of its ancestors matches".
 * Each ancestor is matched once, however many headings it holds.
 */
export function markInside(page: Page, matches: Matcher): (branch: Branch) => boolean {
  const inside = new Uint8Array(page.branches.length)
  for (const {node, parent, number} of page.branches) {
    if ((parent && inside[parent.number]) || (isTag(node) && matches(node, parent)))
      inside[number] = 1
  }
  return (branch) => inside[branch.number] === 1
}
