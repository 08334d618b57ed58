// The lists that `insert` puts in: the page fills them when it runs, and a partial in use hides them.
import {createList, frame, type ListHook} from '@rehype-toc-kit/insert/internal'
import {levelsFor, listedHeadings, type Page, perScan, warn} from '@rehype-toc-kit/model/internal'
import {isExpression, isTag, type Node, type Parent, type Tag} from '@rehype-toc-kit/tree'
import {type Compiler, itemsCode} from './generate.js'
import type {List} from './plan.js'
import {usesOf} from './uses.js'

/** The lists that `insert` has made, each with its description if the page is to fill it. */
const listsOf = perScan(() => new Map<Node, List | undefined>())

export const noteList: ListHook = (page, _request, createOwn) => {
  const list = createOwn()
  if (list) listsOf(page).set(list, undefined)
  return list
}

/** `insert`'s frame and list, around the code that makes the items. */
export function openList(
  compiler: Compiler,
  ...[page, request]: Parameters<ListHook>
): ReturnType<ListHook> {
  if (!page.enabled || !usesOf(page).some(({isListed}) => isListed)) return undefined
  const {options} = request
  if (options.render) {
    const reason =
      'The list leaves out the headings of partials, because `render` runs before they are ' +
      'known: build it from the entries of `extract.export` instead'
    warn(page, 'partials-unsupported', reason)
    return undefined
  }
  const list: List = {options, levels: levelsFor(page, request.levels)}
  const labels = listedHeadings(page, request.levels).flatMap(({label}) => label ?? [])
  const outer = createList(page, [], options)
  outer.children = [itemsCode(compiler, page, list, codesIn(labels))]
  const framed = frame([outer], options)
  // An author's own `nav` takes only the children.
  for (const node of [framed, ...framed.children]) listsOf(page).set(node, list)
  return framed
}

function codesIn(nodes: Node[]): string[] {
  return nodes.flatMap((node) => {
    if (isTag(node)) return codesIn(node.children)
    return isExpression(node) ? node.value.trim() : []
  })
}

export function isList(page: Page, node: Tag): boolean {
  return listsOf(page).has(node) || page.earlierTocs.has(node)
}

export function wrapLists(
  page: Page,
  parent: Parent,
  wrap: (node: Node, list?: List) => Node[],
): void {
  parent.children = parent.children.flatMap((node) => {
    if (!isTag(node)) return node
    if (isList(page, node))
      return wrap(
        node,
        [node, ...node.children].map((part) => listsOf(page).get(part)).find(Boolean),
      )
    wrapLists(page, node, wrap)
    return node
  })
}
