import type {Edit, Page, Place} from './model.js'
import {sliceText} from './raw/write.js'
import {isTag, type Node, type Parent} from './tree/nodes.js'

/** Of two insertions on one side of a node, the later one ends up further out. */
export function insertBeside(page: Page, place: Place, side: 'before' | 'after', node: Node): void {
  const edit = editOf(page, place)
  if (side === 'before') edit.before.unshift(node)
  else edit.after.push(node)
}

export function remove(page: Page, place: Place, keep: 'children' | 'nothing' = 'nothing'): void {
  editOf(page, place).keep = keep
}

/** Give a parent children that may stand in for raw HTML. */
export function setChildren(page: Page, parent: Parent, children: Node[]): void {
  parent.children = children
  if (page.rawParents.size > 0 && !parent.source) page.rawParents.add(parent)
}

/** Remove the first `length` characters of a parent's leading text nodes. */
export function removeLeadingText(parent: Parent, length: number): void {
  let rest = length
  let whole = 0
  for (const child of parent.children) {
    if (child.type !== 'text' || rest === 0) break
    if (child.value.length > rest) {
      sliceText(child, rest)
      break
    }
    rest -= child.value.length
    whole++
  }
  parent.children = parent.children.slice(whole)
}

export function applyEdits(page: Page): void {
  // Inner parents go first, because an outer edit may hoist their children.
  for (const [{node: parent}, edits] of [...page.edits].sort(([a], [b]) => b.number - a.number)) {
    const children: Node[] = []
    for (const child of parent.children) {
      const edit = edits.get(child)
      if (!edit) {
        children.push(child)
        continue
      }
      children.push(...edit.before)
      if (edit.keep === 'node') children.push(child)
      if (edit.keep === 'children' && isTag(child)) {
        for (const inner of child.children) children.push(inner)
      }
      children.push(...edit.after)
    }
    setChildren(page, parent, children)
  }
  page.edits.clear()
}

function editOf(page: Page, {node, parent = page.branches[0]}: Place): Edit {
  const edits = page.edits.get(parent) ?? new Map<Node, Edit>()
  const edit = edits.get(node) ?? {before: [], after: [], keep: 'node'}
  page.edits.set(parent, edits.set(node, edit))
  return edit
}
