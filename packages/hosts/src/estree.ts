// Reading the exports that a host has written before us.
import type {Literal} from '@rehype-toc-kit/tree'
import type {ObjectExpression, Literal as Value, VariableDeclarator} from 'estree'

/** The `name = …` of `export const name = …`. */
export function findExport(modules: Literal[], name: string): VariableDeclarator | undefined {
  return modules
    .flatMap(({data}) => data?.estree?.body ?? [])
    .flatMap((statement) =>
      statement.type === 'ExportNamedDeclaration' &&
      statement.declaration?.type === 'VariableDeclaration'
        ? statement.declaration.declarations
        : [],
    )
    .find(({id}) => id.type === 'Identifier' && id.name === name)
}

/** The string that an object has at `key`, as a node that can be given another. */
export function stringAt(
  object: ObjectExpression,
  key: string,
): (Value & {value: string}) | undefined {
  for (const property of object.properties) {
    if (property.type !== 'Property' || property.value.type !== 'Literal') continue
    const {key: written, value} = property
    const name = written.type === 'Identifier' ? written.name : 'value' in written && written.value
    if (name === key && typeof value.value === 'string') return value as Value & {value: string}
  }
  return undefined
}

export function setString(node: Value | undefined, value: string): void {
  // A printer prefers `raw`.
  if (node) Object.assign(node, {value, raw: undefined})
}
