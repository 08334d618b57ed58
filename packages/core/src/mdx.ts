// What can be known of MDX's JavaScript without running it.
import type {Node as EstreeNode} from 'estree'
import type {Literal} from './tree/nodes.js'

const keywords = new Map<string, boolean | null>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', null],
])
const escapes: Record<string, string> = {n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v'}
const stringLiteral = /^(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`(?:[^`\\$]|\\.|\$(?!\{))*`)$/s
const escapeSequence = /\\(?:u\{([\da-f]{1,6})\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gis
const pathStep = /\??\.([\p{ID_Continue}$]+)|(?:\?\.)?\[(?:(\d+)|'([^']*)'|"([^"]*)")\]/gu

/** The value of an expression that is one literal. It reads the text: Sätteri gives no estree. */
export function evaluateLiteral(expression: string): string | number | boolean | null | undefined {
  const code = expression.trim()
  if (/^-?\d+(\.\d+)?$/.test(code)) return Number(code)
  if (!stringLiteral.test(code)) return keywords.get(code)
  return code.slice(1, -1).replace(escapeSequence, (_, long, short, byte, character: string) => {
    const digits: string | undefined = long ?? short ?? byte
    if (digits) return String.fromCodePoint(Number.parseInt(digits, 16))
    return escapes[character] ?? character
  })
}

/** The text that an expression renders, if it is a comment, a literal or `frontmatter.x`. */
export function evaluateText(expression: string, frontMatter: unknown): string | undefined {
  const code = expression.trim()
  if (code.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, '').trim() === '') return ''
  let value: unknown = evaluateLiteral(code)
  if (code.replace(pathStep, '') === 'frontmatter') {
    value = frontMatter
    for (const [, ...keys] of code.matchAll(pathStep)) {
      const key = keys.find((part) => part !== undefined) ?? ''
      value = (value as Record<string, unknown> | undefined)?.[key]
    }
  }
  if (typeof value === 'string' || typeof value === 'number') return String(value)
  return value === null || typeof value === 'boolean' ? '' : undefined
}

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
