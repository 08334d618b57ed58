import type {Heading, Page, Section} from '@rehype-toc-kit/model/internal'
import {hrefOf, languageOf, uniqueId} from '@rehype-toc-kit/model/internal'
import {moveReferences} from '@rehype-toc-kit/slug/internal'
import {copyNodes, type Element, type Node, text} from '@rehype-toc-kit/tree'
import {listOf, ownNumberTest} from './list.js'
import type {InsertOptions} from './options.js'

/** Build the `ul` or `ol`, to stand in `branch`. */
export function createList(
  page: Page,
  sections: Section[],
  options: InsertOptions,
  branch = page.contentRoot,
): Element {
  const {listId = 'toc', labels} = options
  const {scope = '', isNumbered} = page.notes
  const id = listId && uniqueId(page, scope + listId)
  if (id && scope && !page.listId) moveReferences(page, new Map([[listId, id]]))
  if (id) page.listId ??= id
  const {numbered = isNumbered} = options
  const hasOwnNumber = numbered && !isNumbered ? ownNumberTest(page.headings) : undefined
  return listOf(sections, {...options, numbered, listId: id}, ({heading, number: position}) => {
    const number = hasOwnNumber?.(heading.value, position) ? '' : position
    const language = languageOf(page, heading, branch)
    const label = labels === 'text' ? [text(heading.value)] : labelNodes(heading)
    return {href: hrefOf(page, heading), depth: heading.depth, number, label, language}
  })
}

/** A heading's label, as nodes that nothing else holds. */
export function labelNodes({label, value}: Heading): Node[] {
  return label ? copyNodes(label) : [text(value)]
}
