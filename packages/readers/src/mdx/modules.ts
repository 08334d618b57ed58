// What can be known of MDX's JavaScript without running it.
import type {Literal, MdxModule} from '@rehype-toc-kit/model/internal'
import type {Node as EstreeNode, VariableDeclarator} from 'estree'

/** The plain data in the exports that may be front matter, each with its name. */
export function exportedData(modules: MdxModule[]): Array<[string, unknown]> {
  return modules.flatMap((module) => {
    // remark-mdx-frontmatter takes any name, but its export has no source text.
    const isGenerated = module.value === '' && !module.position
    return exportedVariables([module]).flatMap(({id, init}): Array<[string, unknown]> => {
      const name = id.type === 'Identifier' ? id.name : ''
      const isWanted = isGenerated || name === 'frontmatter' || name === 'metadata'
      return isWanted ? [[name, toData(init, new Map())]] : []
    })
  })
}

/** Whether the page's own code imports, declares or exports this name. */
export function definesName(nodes: Literal[], name: string): boolean {
  return statementsOf(nodes.filter((node) => node.type === 'mdxjsEsm'))
    .flatMap(namesIn)
    .includes(name)
}

export function statementsOf(modules: MdxModule[]): EstreeNode[] {
  return modules.flatMap((node) => node.data?.estree?.body ?? [])
}

/** Each `name = …` of an `export const`. */
export function exportedVariables(modules: MdxModule[]): VariableDeclarator[] {
  return statementsOf(modules)
    .flatMap((node) => (node.type === 'ExportNamedDeclaration' && node.declaration) || [])
    .flatMap((node) => (node.type === 'VariableDeclaration' ? node.declarations : []))
}

function namesIn(node: EstreeNode | null | undefined): unknown[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name]
    case 'Literal':
      return [node.value]
    case 'ImportDeclaration':
      return node.specifiers.map(({local}) => local.name)
    case 'ExportNamedDeclaration':
      return [node.declaration, ...node.specifiers.map(({exported}) => exported)].flatMap(namesIn)
    case 'ExportAllDeclaration':
      return namesIn(node.exported)
    case 'VariableDeclaration':
      return node.declarations.flatMap(({id}) => namesIn(id))
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return namesIn(node.id)
    case 'ObjectPattern':
      return node.properties.flatMap(namesIn)
    case 'ArrayPattern':
      return node.elements.flatMap(namesIn)
    case 'Property':
      return namesIn(node.value)
    case 'RestElement':
      return namesIn(node.argument)
    case 'AssignmentPattern':
      return namesIn(node.left)
    default:
      return []
  }
}

function toData(node: EstreeNode | null | undefined, scope: Map<unknown, unknown>): unknown {
  switch (node?.type) {
    // YAML aliases are printed as `(($0 = {…}) => ({a: $0, b: $0}))()`.
    case 'CallExpression':
      if (node.callee.type !== 'ArrowFunctionExpression' || node.arguments.length > 0) break
      for (const param of node.callee.params) {
        if (param.type === 'AssignmentPattern')
          scope.set(namesIn(param)[0], toData(param.right, scope))
      }
      return toData(node.callee.body, scope)
    case 'SequenceExpression':
      return toData(node.expressions.at(-1), scope)
    case 'Identifier':
      return scope.get(node.name)
    case 'Literal':
      return node.value
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : undefined
    case 'UnaryExpression':
      return node.operator === '-' ? -Number(toData(node.argument, scope)) : undefined
    case 'ArrayExpression':
      return node.elements.map((item) => toData(item, scope))
    case 'ObjectExpression':
      return Object.fromEntries(
        node.properties.flatMap((property) =>
          property.type === 'Property'
            ? [[namesIn(property.key)[0], toData(property.value, scope)]]
            : [],
        ),
      )
  }
  return undefined
}
