import {
  findDescendant,
  insertBeside,
  isOpenTarget,
  type Page,
  rankOf,
  rawSourceOf,
  rescan,
} from '@rehype-toc-kit/model/internal'

/** Close each `<a name="x" />` that holds headings, where its author took it to end. */
export function closeOpenTargets(page: Page): void {
  let isChanged = false
  for (const {node, parent, index} of page.branches) {
    if (!isOpenTarget(page, node) || !findDescendant(node, (inner) => rankOf(inner) !== undefined))
      continue
    for (const child of node.children) insertBeside(page, {node, parent, index}, 'after', child)
    node.children = []
    const source = rawSourceOf(node)
    if (source) source.getsEndTag = true
    isChanged = true
  }
  if (isChanged) rescan(page)
}
