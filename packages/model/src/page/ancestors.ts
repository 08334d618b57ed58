import {isTag} from '../tree/nodes.js'
import type {Matcher} from '../tree/selector.js'
import type {Branch, Page} from './types.js'

/**
 * Gives a test for "this branch or one of its ancestors matches".
 * Each ancestor is matched once, however many headings it holds.
 */
export function markInside(page: Page, matches: Matcher): (branch: Branch) => boolean {
  const inside: boolean[] = []
  for (const {node, parent, number} of page.branches) {
    inside[number] = (parent && inside[parent.number]) || (isTag(node) && matches(node, parent))
  }
  return (branch) => inside[branch.number] === true
}
