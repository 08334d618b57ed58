import type {Branch, Page} from './model.js'
import {isTag, nameOf, type Parent, wordSet} from './tree/nodes.js'
import type {Matcher} from './tree/selector.js'

const blockHolders = wordSet(`article aside blockquote body center dd details dialog div fieldset
  figure footer form header html li main nav section td th toc`)

/**
 * Gives a test for "this branch or one of its ancestors matches".
 * Each ancestor is matched once, however many headings it holds.
 */
export function markInside(page: Page, matches: Matcher): (branch: Branch) => boolean {
  const inside = new Uint8Array(page.branches.length)
  for (const {node, parent, number} of page.branches) {
    if ((parent && inside[parent.number]) || (isTag(node) && matches(node))) inside[number] = 1
  }
  return (branch) => inside[branch.number] === 1
}

export function canHoldBlock(node: Parent): boolean {
  const name = nameOf(node)
  if (node.type === 'root' || blockHolders.has(name) || name.includes('-')) return true
  return node.type === 'mdxJsxFlowElement' && !/^[a-z]/.test(name)
}
