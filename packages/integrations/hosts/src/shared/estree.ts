// The exports that a host has written before us.
import type {MdxModule} from '@rehype-toc-kit/model/internal'
import {exportedVariables} from '@rehype-toc-kit/readers'
import type {Node, ObjectExpression, Property, VariableDeclarator} from 'estree'

/** The `name = …` of `export const name = …`. */
export function findExport(modules: MdxModule[], name: string): VariableDeclarator | undefined {
  return exportedVariables(modules).find(({id}) => id.type === 'Identifier' && id.name === name)
}

/** Every node of one type in `code`, in the order of the source. */
export function* nodesOfType<Kind extends Node>(
  code: unknown,
  type: Kind['type'],
): Generator<Kind> {
  if (typeof code !== 'object' || code === null) return
  if ('type' in code && code.type === type) yield code as Kind
  for (const inner of Object.values(code)) yield* nodesOfType(inner, type)
}

export function propertyOf(object: ObjectExpression, name: string): Property | undefined {
  return object.properties
    .filter((property) => property.type === 'Property')
    .find(({key}) => (key.type === 'Identifier' ? key.name : 'value' in key && key.value) === name)
}

export function stringOf(property: Property | undefined): string | undefined {
  const node = property?.value
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined
}

export function setString(property: Property | undefined, value: string): void {
  if (property) property.value = {type: 'Literal', value}
}
