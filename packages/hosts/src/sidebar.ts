// What a host's sidebar needs to follow our outline.
import {labelNodes} from '@rehype-toc-kit/insert/internal'
import type {Heading, Page} from '@rehype-toc-kit/model/internal'
import {type Element, element, isTag, type Node, nameOf} from '@rehype-toc-kit/tree'
import {descendants} from './generator.js'

/**
 * The headings in order, with the host's partials between them. A partial is the local name of the
 * `toc` that the host imports beside its component.
 */
export function withPartials(page: Page, headings: Heading[]): Array<Heading | string> {
  if (!page.enabled) return []
  const byNode = new Map<Node, Heading>(headings.map((heading) => [heading.node, heading]))
  const partials = importedTocs(page)
  const isSkipped = (node: Node): boolean =>
    isTag(node) && page.notes.skipRules.some(({section}) => section(node))
  return [...descendants(page.tree, isSkipped)].flatMap((node) => {
    const isUse = node.type === 'mdxJsxFlowElement' && !isSkipped(node)
    return byNode.get(node) ?? (isUse ? partials.get(nameOf(node)) : undefined) ?? []
  })
}

/** A heading as the sidebar should show it, for a host that copies its entries from elements. */
export function standIn(heading: Heading): Element {
  return element(`h${heading.depth}`, {id: heading.id}, labelNodes(heading))
}

function importedTocs({modules}: Page): Map<string, string> {
  const names = new Map<string, string>()
  for (const statement of modules.flatMap(({data}) => data?.estree?.body ?? [])) {
    if (statement.type !== 'ImportDeclaration') continue
    const {specifiers, source} = statement
    const component = specifiers.find(({type}) => type === 'ImportDefaultSpecifier')
    const toc = specifiers.findLast(
      (one) =>
        one.type === 'ImportSpecifier' && 'name' in one.imported && one.imported.name === 'toc',
    )
    if (component && toc && /\.mdx?$/.test(String(source.value))) {
      names.set(component.local.name, toc.local.name)
    }
  }
  return names
}
