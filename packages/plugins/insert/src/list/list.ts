import type {Language, Node} from '@rehype-toc-kit/model/internal'
import {element, numberNodes, splitWords, text} from '@rehype-toc-kit/model/internal'
import type {Element, Properties} from 'hast'
import type {InsertOptions} from './options.js'

/** What the list shows of one entry. */
export interface Row {
  href: string
  depth: number
  number: string
  label: Node[]
  language?: Language | undefined
}

/** Build the `ul` or `ol` for entries of any kind. `listId` is written as it is. */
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
  const itemClasses: string[][] = []

  const createLink = ({href, number, label, language}: Row): Element => {
    const properties = linkClasses.length > 0 ? {className: linkClasses.slice(), href} : {href}
    const content = numbered ? [...numberNodes(number), ...label] : label
    return element('a', Object.assign(properties, language), content)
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
      itemClasses[row.depth] ??= splitWords(`${itemClass} ${itemPrefix}h${row.depth}`)
      const className = itemClasses[row.depth]?.slice()
      items.push(element('li', {className}, content), text('\n'))
      if (flat) addItems(items, entry.children)
    }
    return items
  }

  const properties = Object.assign(id ? {id} : {}, withClasses(splitWords(listClass)))
  return element(tagName, properties, addItems([text('\n')], entries))
}

/** Put each node on a line of its own. */
export function lines(nodes: Node[]): Node[] {
  const result: Node[] = [text('\n')]
  for (const node of nodes) result.push(node, text('\n'))
  return result
}

function withClasses(classes: string[]): Properties {
  return classes.length > 0 ? {className: classes.slice()} : {}
}
