import {
  definesName,
  isRecord,
  type Literal,
  type Page,
  type TocEntry,
  warn,
} from '@rehype-toc-kit/core'
import type {Expression, Program} from 'estree'

/** Whether a unified processor reads or writes MDX. A page of plain prose does not show it. */
export function compilesMdx(processor: unknown): boolean {
  const {attachers, namespace} = (processor ?? {}) as {
    attachers?: Array<[{name: string}]>
    namespace?: {fromMarkdownExtensions?: unknown[]}
  }
  if (attachers?.some(([plugin]) => /recma/i.test(plugin.name))) return true
  // A minifier takes the names of plugins, but not those of node types.
  return (namespace?.fromMarkdownExtensions ?? [])
    .flat(Number.POSITIVE_INFINITY)
    .some(
      (extension) => isRecord(extension) && isRecord(extension.enter) && extension.enter.mdxjsEsm,
    )
}

/** Add `export const <name> = […]`, or refresh the one from an earlier run. */
export function addExport(page: Page, name: string, toc: TocEntry[], isMdx: boolean): void {
  if (!isMdx && !page.hasMdx) {
    const reason = `\`export: '${name}'\` is ignored, because this page is not MDX: read \`file.data\``
    warn(page, 'export-without-mdx', reason)
    return
  }
  const existing = page.modules.find((node) => definesName([node], name))
  if (existing && !existing.data?.isTocExport) {
    const reason =
      `The page has its own \`${name}\`, which is kept: ` +
      'rename it, or give `export` another name, to get ours'
    warn(page, 'export-conflict', reason, existing)
    return
  }
  const node: Literal = {
    type: 'mdxjsEsm',
    value: `export const ${name} = ${JSON.stringify(toc)}`,
    data: {estree: toProgram(name, toc), isTocExport: true},
  }
  if (existing) Object.assign(existing, node)
  else page.tree.children.push(node)
}

function toProgram(name: string, toc: TocEntry[]): Program {
  const id = {type: 'Identifier', name} as const
  return {
    type: 'Program',
    sourceType: 'module',
    body: [
      {
        type: 'ExportNamedDeclaration',
        specifiers: [],
        attributes: [],
        declaration: {
          type: 'VariableDeclaration',
          kind: 'const',
          declarations: [{type: 'VariableDeclarator', id, init: toExpression(toc)}],
        },
      },
    ],
  }
}

function toExpression(value: unknown): Expression {
  if (Array.isArray(value)) return {type: 'ArrayExpression', elements: value.map(toExpression)}
  if (!isRecord(value)) return {type: 'Literal', value: value as string | number}
  return {
    type: 'ObjectExpression',
    properties: Object.entries(value).map(([name, inner]) => ({
      type: 'Property',
      kind: 'init',
      key: {type: 'Identifier', name},
      value: toExpression(inner),
      computed: false,
      method: false,
      shorthand: false,
    })),
  }
}
