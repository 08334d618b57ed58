import {find, html} from 'property-information'
import {classesOf, getAttribute, splitWords} from './attributes.js'
import {nameOf, type Tag} from './nodes.js'

export type Matcher = (node: Tag) => boolean

const name = String.raw`(?:[\w\u0080-\uffff-]|\\[^\da-fA-F])+`
const attributeValue = String.raw`"([^"]*)"|'([^']*)'|([^\s"'\]]+)`
const attribute = String.raw`\[\s*([\w:-]+)\s*(?:([~|^$*]?=)\s*(?:${attributeValue})\s*)?\]`
const token = new RegExp(String.raw`(\s*,\s*)|([.#]?)(${name})|\*|${attribute}`, 'y')

const comparisons: Record<string, (actual: string, wanted: string) => boolean> = {
  '=': (actual, wanted) => actual === wanted,
  '~=': (actual, wanted) => splitWords(actual).includes(wanted),
  '|=': (actual, wanted) => actual === wanted || actual.startsWith(`${wanted}-`),
  '^=': (actual, wanted) => wanted !== '' && actual.startsWith(wanted),
  '$=': (actual, wanted) => wanted !== '' && actual.endsWith(wanted),
  '*=': (actual, wanted) => wanted !== '' && actual.includes(wanted),
}

/** Compile a list of compound selectors. Gives `undefined` for any other syntax. */
export function compileSelector(selector: string): Matcher | undefined {
  const source = selector.trim()
  let compound: Matcher[] = []
  const compounds = [compound]
  token.lastIndex = 0
  while (token.lastIndex < source.length) {
    const match = token.exec(source)
    if (!match) return undefined
    const isTypeSelector = match[0] === '*' || match[2] === ''
    if (isTypeSelector && compound.length > 0) return undefined
    if (match[1]) {
      compound = []
      compounds.push(compound)
    } else {
      compound.push(compileToken(match))
    }
  }
  if (compounds.some((parts) => parts.length === 0)) return undefined
  return anyOf(compounds.map((parts) => parts.reduce((a, b) => (node) => a(node) && b(node))))
}

export function anyOf(matchers: Matcher[]): Matcher {
  if (matchers.length === 0) return () => false
  return matchers.reduce((a, b) => (node) => a(node) || b(node))
}

function compileToken(match: RegExpExecArray): Matcher {
  const [, , sign, escaped, attributeName, operator, ...values] = match
  if (attributeName) {
    const {property} = find(html, attributeName)
    const wanted = values.find((value) => value !== undefined) ?? ''
    const compare = comparisons[operator ?? '']
    return (node) => {
      const actual = getAttribute(node, property)
      return actual !== undefined && (!compare || compare(actual, wanted))
    }
  }
  if (!escaped) return () => true
  const word = escaped.replace(/\\(.)/g, '$1')
  if (sign === '.') return (node) => classesOf(node).includes(word)
  if (sign === '#') return (node) => getAttribute(node, 'id') === word
  // HTML ignores case; JSX tells `Section` from `section`.
  const lowerCase = word.toLowerCase()
  return (node) => nameOf(node) === word || (node.type === 'element' && node.tagName === lowerCase)
}
