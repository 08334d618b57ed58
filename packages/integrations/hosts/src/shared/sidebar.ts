// What a host's sidebar needs to follow our outline.

import {labelNodes} from '@rehype-toc-kit/insert/internal'
import type {Heading, Levels, MdxModule, Node, Page} from '@rehype-toc-kit/model/internal'
import {
  element,
  hasNumberedHeadings,
  levelsFor,
  nameOf,
  numberNodes,
} from '@rehype-toc-kit/model/internal'
import {type Compiler, parse as parseMdx, usesOf} from '@rehype-toc-kit/partials/internal'
import {statementsOf} from '@rehype-toc-kit/readers'
import type {Program} from 'estree'
import type {Element} from 'hast'
import {findExport} from './estree.js'

/**
 * The headings in order, with the host's partials between them. A partial is the local name of the
 * list that the host imports beside its component.
 */
export function withPartials(
  page: Page,
  headings: Heading[],
  exportName = 'toc',
): Array<Heading | string> {
  if (!page.enabled) return []
  const listed = new Set(headings)
  const items = page.headings.map(
    (heading): Array<Heading | string> => (listed.has(heading) ? [heading] : []),
  )
  const tocs = importedTocs(page, exportName)
  for (const {node, after, isListed} of usesOf(page).toReversed()) {
    const name = isListed && tocs.get(nameOf(node))
    if (name) items[after] = [name, ...(items[after] ?? [])]
  }
  return items.flat()
}

/**
 * With `partials: true`, only the running page knows the ids in its partials. This exports its
 * entries as the flat list `name`, and says whether it did. `toItem` is the code of a function
 * that takes each entry, with the text that goes `before` its label.
 */
export function exportJoined(
  processor: unknown,
  page: Page,
  levels: Levels,
  name: string,
  toItem: string,
): boolean {
  const {children} = page.tree
  const modules = children.filter((node): node is MdxModule => node.type === 'mdxjsEsm')
  if (!page.enabled || !findExport(modules, '_tocPage')) return false
  const code = `export const ${name} = _tocPage.entries(${JSON.stringify(levelsFor(page, levels))})
    .flatMap(function flat(entry) { return [entry, ...entry.children.flatMap(flat)] })
    .filter(({depth}) => depth > 1)
    .map((entry) => ({...entry, before: ${hasNumberedHeadings(page)} && entry.number ? entry.number + ' ' : ''}))
    .map(${toItem})`
  children.push(parseMdx(processor as Compiler, code))
  return true
}

/** A heading's label, after the number that the `number` step gave it. */
export function sidebarLabel(page: Page, heading: Heading): Node[] {
  return [
    ...numberNodes(hasNumberedHeadings(page) ? heading.number : undefined),
    ...labelNodes(heading),
  ]
}

/** A heading as the sidebar should show it, for a host that copies its entries from elements. */
export function standIn(page: Page, heading: Heading, id = heading.id): Element {
  return element(`h${heading.depth}`, {id}, sidebarLabel(page, heading))
}

/** An empty module that holds stand-ins: later plugins reach them there, and no page shows them. */
export function outOfSight(children: Element[]): MdxModule {
  const estree: Program = {type: 'Program', sourceType: 'module', body: []}
  return Object.assign({type: 'mdxjsEsm', value: '', data: {estree}} as const, {children})
}

function importedTocs({modules}: Page, name: string): Map<string, string> {
  const names = new Map<string, string>()
  for (const statement of statementsOf(modules)) {
    if (statement.type !== 'ImportDeclaration') continue
    const {specifiers, source} = statement
    const component = specifiers.find(({type}) => type === 'ImportDefaultSpecifier')
    const toc = specifiers.findLast(
      (one) =>
        one.type === 'ImportSpecifier' && 'name' in one.imported && one.imported.name === name,
    )
    if (component && toc && /\.mdx?$/.test(String(source.value))) {
      names.set(component.local.name, toc.local.name)
    }
  }
  return names
}
