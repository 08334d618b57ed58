import {
  copyNodes,
  type Element,
  element,
  type Heading,
  hrefOf,
  type Node,
  type Page,
  type Section,
  splitWords,
  text,
  uniqueId,
} from '@rehype-toc-kit/core'
import type {Properties} from 'hast'
import type {InsertOptions} from './options.js'

/** Build the `ul` or `ol`. */
export function createList(page: Page, sections: Section[], options: InsertOptions): Element {
  const {listId = 'toc', listClass = 'section-nav', sublistClass = '', linkClass = ''} = options
  const {itemClass = 'toc-entry', itemPrefix = 'toc-', ordered, numbered, flat, labels} = options
  const tagName = ordered ? 'ol' : 'ul'
  const sublistClasses = splitWords(sublistClass)
  const linkClasses = splitWords(linkClass)
  const itemClasses = [1, 2, 3, 4, 5, 6].map((rank) =>
    splitWords(`${itemClass} ${itemPrefix}h${rank}`),
  )

  const createLink = ({heading, number}: Section): Element => {
    const href = hrefOf(page, heading)
    let label = labels === 'text' ? [text(heading.value)] : labelNodes(heading)
    if (numbered)
      label = [element('span', {className: ['toc-number']}, [text(number)]), text(' '), ...label]
    return element(
      'a',
      linkClasses.length > 0 ? {className: linkClasses.slice(), href} : {href},
      label,
    )
  }

  const addItems = (items: Node[], level: Section[]): Node[] => {
    for (const section of level) {
      const link = createLink(section)
      const content =
        section.children.length === 0 || flat
          ? [link]
          : [
              link,
              text('\n'),
              element(
                tagName,
                withClasses(sublistClasses),
                addItems([text('\n')], section.children),
              ),
              text('\n'),
            ]
      const className = itemClasses[section.heading.depth - 1]?.slice()
      items.push(element('li', {className}, content), text('\n'))
      if (flat) addItems(items, section.children)
    }
    return items
  }

  const id = listId ? {id: uniqueId(page, listId)} : {}
  return element(
    tagName,
    {...id, ...withClasses(splitWords(listClass))},
    addItems([text('\n')], sections),
  )
}

/** A heading's label, as nodes that nothing else holds. */
export function labelNodes(heading: Heading): Node[] {
  const {label, isLabelTaken} = heading
  heading.isLabelTaken = true
  if (!label) return [text(heading.value)]
  return isLabelTaken ? copyNodes(label) : label
}

/** Put each node on a line of its own. */
export function lines(nodes: Node[]): Node[] {
  return [text('\n'), ...nodes.flatMap((node) => [node, text('\n')])]
}

function withClasses(classes: string[]): Properties {
  return classes.length > 0 ? {className: classes.slice()} : {}
}
