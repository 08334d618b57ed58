// A host copies its sidebar after our turn, by rules that are not public. The compiled page shows
// whether it took ours.
import {isRecord, type Page} from '@rehype-toc-kit/model/internal'
import type {Node, ObjectExpression, Program, Property} from 'estree'
import type {VFile} from 'vfile'
import {nodesOfType, propertyOf} from './estree.js'
import {printingMessages} from './generator.js'

type Check = (program: Program) => void

interface Processor {
  use(plugin: () => (tree: Program, file: VFile) => void): unknown
}

/** Call it during the set-up. It gives the function that queues a check of a page's module. */
export function afterCompiling(processor: unknown): (page: Page, check: Check) => void {
  const checks = new WeakMap<VFile, Check>()
  // A plugin that is added now goes behind all of MDX's own.
  ;(processor as Processor | undefined)?.use(() => (tree, file) => {
    if (tree.type === 'Program') printingMessages(file, () => checks.get(file)?.(tree))
  })
  return (page, check) => void checks.set(page.file, check)
}

/** The property `key` of each entry in the list that the module declares as `name`. */
export function sidebarProperties(program: Program, name: string, key: string): Property[] {
  const declarations = program.body
    .map((node) => (node.type === 'ExportNamedDeclaration' && node.declaration) || node)
    .flatMap((node): Node[] => (node.type === 'VariableDeclaration' ? node.declarations : [node]))
  const list = declarations.find(
    (node) => 'id' in node && isRecord(node.id) && node.id.name === name,
  )
  return [...nodesOfType<ObjectExpression>(list, 'ObjectExpression')]
    .filter((entry) => propertyOf(entry, 'depth'))
    .flatMap((entry) => propertyOf(entry, key) ?? [])
}
