// Finding where a page uses the files that it imports.
import {type Branch, markUnlisted, type Page, perScan, warn} from '@rehype-toc-kit/model/internal'
import {isTag, type JsxElement, type Node} from '@rehype-toc-kit/tree'
import {type Code, eachNode, pathOf} from './estree.js'

export interface Found {
  specifier: string
  /** The element, or the node in whose code it stands. */
  node: Node
  /** Its start tag, if it stands in code: `{isNew && <Intro />}`. */
  inCode?: Code
  /** How many of the page's headings come before it. */
  after: number
  isListed: boolean
}

export const usesOf = perScan((page): Found[] => {
  const imported = importedPartials(page)
  if (imported.size === 0) return []
  const found: Array<Found & {branch?: Branch}> = []
  const root = page.branches[0]
  // The scan keeps only the ancestors of headings, and a use may stand anywhere.
  const branches: Page['branches'] = [root]
  let after = 0

  const visit = (parent: Branch, isInContent: boolean): void => {
    for (const [index, node] of parent.node.children.entries()) {
      if (node === page.headings[after]?.node) after++
      eachNode('attributes' in node ? node.attributes : 'data' in node && node.data, (inCode) => {
        const specifier = inCode.type === 'JSXOpeningElement' && imported.get(pathOf(inCode.name))
        if (specifier) found.push({specifier, node, inCode, after, isListed: false})
      })
      if (!isTag(node)) continue
      const branch = {...root, node, parent, index, number: branches.length}
      branches.push(branch)
      const specifier = imported.get((node as JsxElement).name ?? '')
      if (specifier) found.push({specifier, node, after, isListed: isInContent, branch})
      visit(branch, isInContent || node === page.contentRoot?.node)
    }
  }
  visit(root, page.contentRoot === root)

  const isUnlisted = markUnlisted({...page, branches})
  return found.map(({branch, ...use}) => ({
    ...use,
    isListed: use.isListed && !!branch && !isUnlisted(branch),
  }))
})

/** The names that stand for the content of a `.mdx` or `.md` file, each with that file. */
function importedPartials({modules}: Page): Map<string, string> {
  const imported = new Map<string, string>()
  for (const statement of modules.flatMap(({data}) => data?.estree?.body ?? [])) {
    if (statement.type !== 'ImportDeclaration') continue
    const source = String(statement.source.value)
    if (!/\.mdx?$/.test(source)) continue
    for (const specifier of statement.specifiers) {
      const {name} = specifier.local
      if (specifier.type === 'ImportNamespaceSpecifier') {
        imported.set(`${name}.default`, source).set(`${name}.Content`, source)
      } else if (
        specifier.type === 'ImportDefaultSpecifier' ||
        /^(default|Content)$/.test(pathOf(specifier.imported))
      ) {
        imported.set(name, source)
      }
    }
  }
  return imported
}

/** For a host that gives us no compiled module to change. */
export function warnOfUses(page: Page): void {
  for (const {specifier, node} of usesOf(page)) {
    const reason =
      `\`partials\` does nothing for '${specifier}', because this host gives us no compiled module: ` +
      'in Astro set `markdown.processor` to `unified()`, and elsewhere turn it off'
    warn(page, 'partials-unsupported', reason, node)
  }
}
