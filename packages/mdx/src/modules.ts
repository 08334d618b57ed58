// What can be known of MDX's JavaScript without running it.
import type {Literal} from '@rehype-toc-kit/tree'
import type {Node as EstreeNode} from 'estree'

/** The plain data in `export const <name> = …`. */
export function exportedData(modules: Literal[], name: string): unknown {
  for (const statement of statementsOf(modules)) {
    if (statement.type !== 'ExportNamedDeclaration') continue
    if (statement.declaration?.type !== 'VariableDeclaration') continue
    for (const {id, init} of statement.declaration.declarations) {
      if (id.type === 'Identifier' && id.name === name) return toData(init)
    }
  }
  return undefined
}

/** Whether the page's own code imports, declares or exports this name. */
export function definesName(modules: Literal[], name: string): boolean {
  return statementsOf(modules).flatMap(namesIn).includes(name)
}

function statementsOf(modules: Literal[]): EstreeNode[] {
  return modules.flatMap((node) => node.data?.estree?.body ?? [])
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

function toData(node: EstreeNode | null | undefined): unknown {
  switch (node?.type) {
    case 'Literal':
      return node.value
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : undefined
    case 'UnaryExpression':
      return node.operator === '-' ? -Number(toData(node.argument)) : undefined
    case 'ArrayExpression':
      return node.elements.map(toData)
    case 'ObjectExpression':
      return Object.fromEntries(
        node.properties.flatMap((property) =>
          property.type === 'Property' ? [[namesIn(property.key)[0], toData(property.value)]] : [],
        ),
      )
    default:
      return undefined
  }
}
