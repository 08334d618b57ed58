import {
  type Element,
  element,
  isTag,
  type Node,
  nameOf,
  propertiesOf,
  type Tag,
  text,
} from '@rehype-toc-kit/tree'
import type {Element as HastElement, Properties} from 'hast'
import {toString as toText} from 'hast-util-to-string'
import {EXIT, visit} from 'unist-util-visit'
import type {Heading, Page} from '../model.js'
import {sourceOf} from './source-text.js'

const formulaTag =
  /^(span|svg|g|path|use|rect|line|text|math|semantics|annotation|none|mjx-[a-z-]+|m(i|n|o|s|text|space|row|frac|sqrt|root|style|padded|phantom|enclose|sub|sup|subsup|under|over|underover|multiscripts|prescripts|table|tr|td))$/
const safeName = /^[a-z][\w:-]*$/i
const droppedProperty = /^(id|name|on.*|src.*|tabIndex|autoFocus|.*href)$/i
const inlineFormula = /(?<![\\$])(\$+)([^$]+)\1/g
const maxDepth = 200

export function isFormula(name: string, classes: readonly unknown[]): boolean {
  return name === 'math' || name === 'mjx-container' || classes.includes('katex')
}

/** The TeX source of the heading's formula number `index`, and a safe copy of its rendering. */
export function readFormula(
  page: Page,
  heading: Heading,
  node: Tag,
  index: number,
): {tex: string; copy: Element} {
  const name = formulaTag.test(nameOf(node)) ? nameOf(node) : 'span'
  const copy = element(name, safeProperties(node), copyChildren(node, 0))
  let tex: string | undefined
  let glyphs = ''
  visit(copy as HastElement, 'element', (part) => {
    const {dataLatex, alttext, dataC} = part.properties
    // MathJax's SVG has no text, only the code point of each glyph.
    if (/^(10|[\da-f]?)[\da-f]{1,4}$/i.test(String(dataC))) {
      glyphs += String.fromCodePoint(Number.parseInt(String(dataC), 16))
    }
    const source = part.tagName === 'annotation' ? toText(part) : (dataLatex ?? alttext)
    if (typeof source !== 'string') return undefined
    tex = source
    return EXIT
  })
  tex ??= [
    ...sourceOf(page, heading.node)
      .replace(/`[^`]*`/g, '')
      .matchAll(inlineFormula),
  ][index]?.[2]
  return {tex: tex ?? (glyphs.normalize('NFKC') || toText(copy as HastElement)), copy}
}

function copyChildren(parent: Tag, depth: number): Node[] {
  if (depth > maxDepth) return []
  return parent.children.flatMap((node): Node[] => {
    if (node.type === 'text') return [text(node.value)]
    if (!isTag(node)) return []
    if (nameOf(node) === 'a') return copyChildren(node, depth + 1)
    // This leaves out `defs`: the copy's `use` elements point at the heading's own glyphs.
    if (!formulaTag.test(nameOf(node))) return []
    return [element(nameOf(node), safeProperties(node), copyChildren(node, depth + 1))]
  })
}

function safeProperties(node: Tag): Properties {
  const kept = Object.entries(propertiesOf(node)).filter(([key, value]) => {
    const isGlyph = nameOf(node) === 'use' && /href$/i.test(key) && String(value).startsWith('#')
    return safeName.test(key) && (isGlyph || !droppedProperty.test(key))
  })
  return structuredClone(Object.fromEntries(kept))
}
