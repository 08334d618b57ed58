// Reading a heading's text and label.

import type {Node, Tag} from '@rehype-toc-kit/tree'
import {
  blockTags,
  classesOf,
  element,
  getAttribute,
  isExpression,
  isTag,
  nameOf,
  onlyChild,
  propertiesOf,
  serialize,
  startTag,
  text,
  textContent,
  tidy,
  tidyNodes,
  wordSet,
} from '@rehype-toc-kit/tree'
import type {Properties} from 'hast'
import {isFormula, readFormula} from './math.js'
import type {Heading, Page} from './model.js'
import {decorationOf} from './permalinks.js'

const formattingTags = wordSet(`abbr b bdi bdo big cite code data del dfn em i ins kbd mark q rt
  ruby s samp small span strike strong sub sup time tt u var`)
const unreadTags =
  wordSet(`audio canvas datalist h1 h2 h3 h4 h5 h6 iframe nav noscript object rp script
  select style svg template textarea video`)
const keptProperties = wordSet('class className dateTime dir lang style title translate value')
const unreadClasses = wordSet('no_toc footnote-ref footnote-reference footnoteRef')
const screenReaderClasses = wordSet('sr-only visually-hidden visuallyhidden screen-reader-text')

/** Deeper formatting is read as plain text, which keeps the recursion bounded. */
const maxDepth = 100

interface Reading {
  page: Page
  heading: Heading
  text: string
  alt: string
  /** The label so far. An element's children gather at the end, and are cut off when it closes. */
  nodes: Node[]
  isRich: boolean
  /** The copies of formulas, whose white space is not ours to tidy. */
  formulas?: Node[]
  /** Text that counts only in a heading that has no other. */
  asides: 'none' | 'dropped' | 'kept'
}

/** Fill in what a heading says. */
export function readHeading(page: Page, heading: Heading): void {
  const {node} = heading
  const first = node.children[0]
  heading.label = undefined
  if (node.children.length === 1 && first?.type === 'text') {
    heading.text = tidy(first.value)
  } else {
    const only = onlyChild(node)
    const isParagraph = only && isTag(only) && nameOf(only) === 'p'
    if (isParagraph && !isUnread('p', propertiesOf(only), classesOf(only))) heading.body = only
    readContent(page, heading, 'none')
  }
  const given = getAttribute(node, 'dataTocLabel')
  const short = given && tidy(given)
  heading.value = short || heading.text
  if (short) heading.label = undefined
}

/** The label as safe HTML, where it has formatting. */
export function labelHtml({label}: Heading): string | undefined {
  if (!label?.some(isMarkup)) return undefined
  return label.some(isExpression) ? tidy(serialize(label)) : serialize(label)
}

function isMarkup({type}: Node): boolean {
  return type === 'element' || type === 'raw'
}

function readContent(page: Page, heading: Heading, asides: Reading['asides']): void {
  const reading: Reading = {page, heading, text: '', alt: '', nodes: [], isRich: false, asides}
  readNodes(reading, heading.body.children, 0)
  const words = tidy(reading.text)
  if (words === '' && reading.asides === 'dropped') {
    readContent(page, heading, 'kept')
    return
  }
  heading.text = words || tidy(reading.alt)
  if (!reading.isRich || (words === '' && heading.text !== '')) return
  heading.label = reading.nodes.slice()
  if (words !== reading.text) tidyNodes(heading.label, reading.formulas ?? [])
}

function readNodes(reading: Reading, nodes: Node[], depth: number): void {
  for (const node of nodes) {
    if (isTag(node)) {
      readTag(reading, node, depth)
    } else if (node.type === 'text' || node.type === 'raw') {
      // A `raw` node is only met here where the host shows it as text.
      addText(reading, node.value)
    } else if (isExpression(node)) {
      const value = reading.page.readers?.evaluateText(node.value, reading.page.frontMatter)
      if (value === undefined) addRich(reading, structuredClone(node))
      else addText(reading, value)
    }
  }
}

function readTag(reading: Reading, node: Tag, depth: number): void {
  const name = nameOf(node)
  if (node.children.length === 0 && name !== 'img' && name !== 'br' && name !== 'hr') return
  let decoration = name === 'a' ? decorationOf(reading.page, node) : undefined
  if (decoration === 'certain') return

  const properties = propertiesOf(node)
  const classes = classesOf(node)
  const isFormatting = formattingTags.has(name)
  if (!isFormatting && (unreadTags.has(name) || reading.page.earlierTocs.has(node))) return
  if (isUnread(name, properties, classes)) return
  if (hasAny(classes, screenReaderClasses)) decoration = 'likely'
  if (decoration && reading.asides !== 'kept') {
    reading.asides = 'dropped'
  } else if (isFormula(name, classes)) {
    addFormula(reading, node)
  } else if (depth > maxDepth) {
    addText(reading, textContent(node))
  } else if (isFormatting) {
    readFormatting(reading, node, properties, depth)
  } else if (name === 'img') {
    reading.alt += ` ${getAttribute(node, 'alt') ?? ''}`
  } else {
    const breaksLine = name === 'br' || blockTags.has(name)
    if (breaksLine) addText(reading, ' ')
    readNodes(reading, node.children, depth + 1)
    if (breaksLine) addText(reading, ' ')
  }
}

function readFormatting(reading: Reading, node: Tag, properties: Properties, depth: number): void {
  const name = nameOf(node)
  const {nodes, text: textBefore} = reading
  const start = nodes.length
  readNodes(reading, node.children, depth + 1)
  // A ruby annotation repeats its base text.
  if (name === 'rt') reading.text = textBefore
  if (nodes.length === start) return

  const kept: Properties = {}
  let isBare = true
  for (const key in properties) {
    if (!keptProperties.has(key)) continue
    const value = properties[key]
    kept[key] = Array.isArray(value) ? [...value] : value
    isBare = false
  }
  if (isBare && name === 'span') return

  if (node.source) {
    // Raw HTML stays raw, or a host that has switched it off would get it back through the label.
    nodes.splice(start, 0, {type: 'raw', value: startTag(element(name, kept, []))})
    addRich(reading, {type: 'raw', value: `</${name}>`})
  } else {
    const children = nodes.length === start + 1 ? [nodes.pop() as Node] : nodes.splice(start)
    addRich(reading, element(name, kept, children))
  }
}

function isUnread(name: string, properties: Properties, classes: readonly unknown[]): boolean {
  for (const key in properties) {
    const value = properties[key]
    if (value === undefined || value === null || value === false) continue
    if (key === 'hidden' || key === 'dataFootnoteRef') return true
    if (key === 'ariaHidden' && value !== 'false') return true
    if (key === 'role' && String(value) === 'doc-noteref') return true
  }
  return hasAny(classes, unreadClasses) || (name === 'a' && classes.includes('footnote'))
}

function hasAny(classes: readonly unknown[], wanted: ReadonlySet<unknown>): boolean {
  for (const name of classes) if (wanted.has(name)) return true
  return false
}

function addText(reading: Reading, value: string): void {
  if (value === '') return
  reading.text += value
  reading.nodes.push(text(value))
}

function addRich(reading: Reading, node: Node): void {
  reading.isRich = true
  reading.nodes.push(node)
}

function addFormula(reading: Reading, node: Tag): void {
  reading.formulas ??= []
  const {tex, copy} = readFormula(reading.page, reading.heading, node, reading.formulas.length)
  const formula: Node = node.source ? {type: 'raw', value: serialize([copy])} : copy
  reading.text += tex
  reading.formulas.push(formula)
  addRich(reading, formula)
}
