import type {Heading, Page, Section} from '@rehype-toc-kit/model/internal'
import {hrefOf, uniqueId} from '@rehype-toc-kit/model/internal'
import {copyNodes, type Element, element, type Node, splitWords, text} from '@rehype-toc-kit/tree'
import type {Properties} from 'hast'
import type {InsertOptions} from './options.js'

/** What the list shows of one entry. */
export interface Row {
  href: string
  depth: number
  number: string
  label: Node[]
}

/** Build the `ul` or `ol`. */
export function createList(page: Page, sections: Section[], options: InsertOptions): Element {
  const {listId = 'toc', labels} = options
  const id = listId && uniqueId(page, listId)
  if (id) page.listId ??= id
  return listOf(sections, {...options, listId: id}, ({heading, number}) => {
    const label = labels === 'text' ? [text(heading.value)] : labelNodes(heading)
    return {href: hrefOf(page, heading), depth: heading.depth, number, label}
  })
}

/** The same for entries of any kind. `listId` is written as it is. */
export function listOf<Entry extends {children: Entry[]}>(
  entries: Entry[],
  options: InsertOptions,
  rowOf: (entry: Entry) => Row,
): Element {
  const {listId: id, listClass = 'section-nav', sublistClass = '', linkClass = ''} = options
  const {itemClass = 'toc-entry', itemPrefix = 'toc-', ordered, numbered, flat} = options
  const tagName = ordered ? 'ol' : 'ul'
  const sublistClasses = splitWords(sublistClass)
  const linkClasses = splitWords(linkClass)
  const itemClasses = [1, 2, 3, 4, 5, 6].map((rank) =>
    splitWords(`${itemClass} ${itemPrefix}h${rank}`),
  )

  const createLink = ({href, number, label}: Row): Element => {
    const properties = linkClasses.length > 0 ? {className: linkClasses.slice(), href} : {href}
    if (!numbered) return element('a', properties, label)
    const span = element('span', {className: ['toc-number']}, [text(number)])
    return element('a', properties, [span, text(' '), ...label])
  }

  const addItems = (items: Node[], level: Entry[]): Node[] => {
    for (const entry of level) {
      const row = rowOf(entry)
      let content: Node[] = [createLink(row)]
      if (entry.children.length > 0 && !flat) {
        const inner = addItems([text('\n')], entry.children)
        const sublist = element(tagName, withClasses(sublistClasses), inner)
        content = [content[0] as Node, text('\n'), sublist, text('\n')]
      }
      const className = itemClasses[row.depth - 1]?.slice()
      items.push(element('li', {className}, content), text('\n'))
      if (flat) addItems(items, entry.children)
    }
    return items
  }

  const properties = {...(id && {id}), ...withClasses(splitWords(listClass))}
  return element(tagName, properties, addItems([text('\n')], entries))
}

/** A heading's label, as nodes that nothing else holds. */
export function labelNodes({label, value}: Heading): Node[] {
  return label ? copyNodes(label) : [text(value)]
}

/** Put each node on a line of its own. */
export function lines(nodes: Node[]): Node[] {
  return [text('\n'), ...nodes.flatMap((node) => [node, text('\n')])]
}

function withClasses(classes: string[]): Properties {
  return classes.length > 0 ? {className: classes.slice()} : {}
}
