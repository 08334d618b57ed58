// jekyll-toc-generator's MediaWiki-style table.

import {lines} from '@rehype-toc-kit/insert/internal'
import type {Node, Page, Tag} from '@rehype-toc-kit/model/internal'
import {element, hrefOf, nameOf, text, uniqueId} from '@rehype-toc-kit/model/internal'
import type {Element} from 'hast'
import type {Item} from './generator-ids.js'
import {firstTag, hasId} from './shared.js'

type Labels = Partial<Record<'contentsLabel' | 'hideLabel' | 'showLabel', string | undefined>>

export function isEarlierTable(node: Tag): boolean {
  const table = hasId(node, 'toc-container') ? firstTag(node) : undefined
  return table !== undefined && nameOf(table) === 'table' && hasId(table, 'toc')
}

export function createTable(page: Page, items: Item[], labels: Labels, hasToggle = false): Element {
  const {contentsLabel = 'Contents', hideLabel = 'hide', showLabel = 'show'} = labels
  const id = (name: string): string => uniqueId(page, name)
  const title: Node[] = [element('h2', {}, [text(contentsLabel)])]
  if (hasToggle) {
    const link = element('a', {id: id('toctogglelink'), className: ['internal'], href: '#'}, [
      text(hideLabel),
    ])
    // The client has no other way to learn it.
    if (showLabel !== 'show') link.properties.dataShowLabel = showLabel
    title.push(element('span', {className: ['toctoggle']}, [text('['), link, text(']')]))
  }
  const header = element('div', {id: id('toctitle')}, lines(title))
  const cell = element('td', {}, lines([header, createLevel(page, items, '')]))
  const body = element('tbody', {}, [element('tr', {}, [cell])])
  return element('div', {id: id('toc-container')}, [
    element('table', {className: ['toc'], id: id('toc')}, [body]),
  ])
}

function createLevel(page: Page, items: Item[], parentNumber: string): Element {
  const rows = items.map(({heading, section, children}, index) => {
    const number = `${parentNumber}${index + 1}`
    const link = element('a', {href: hrefOf(page, heading)}, [
      element('span', {className: ['tocnumber']}, [text(number)]),
      text(' '),
      element('span', {className: ['toctext']}, [text(heading.value)]),
    ])
    const className = [`toc_level-${parentNumber ? 2 : 1}`, `toc_section-${section}`]
    const sublist = children.length > 0 ? [createLevel(page, children, `${number}.`)] : []
    return element('li', {className}, [link, ...sublist])
  })
  return element('ul', {}, lines(rows))
}
