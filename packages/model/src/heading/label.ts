// Reading a heading's text and label.

import type {Properties} from 'hast'
import {type Aside, asideOf, isUnread} from '../guesses/asides.js'
import {decorationOf} from '../guesses/permalinks.js'
import type {Heading, Page} from '../page/types.js'
import {classesOf, getAttribute, propertiesOf} from '../tree/attributes.js'
import {childrenOf, textContent} from '../tree/descendants.js'
import {element, isExpression, isTag, type Node, nameOf, type Tag, text} from '../tree/nodes.js'
import {rawSourceOf} from '../tree/raw-source.js'
import {serialize, startTag} from '../tree/serialize.js'
import {onlyChild} from '../tree/siblings.js'
import {isStandIn} from '../tree/stand-ins.js'
import {blockTags, wordSet} from '../tree/tags.js'
import {tidy, tidyNodes} from '../tree/white-space.js'
import {isFormula, readFormula} from './math.js'

export const formattingTags =
  wordSet(`abbr b bdi bdo big cite code data del dfn em i ins kbd mark q rt
  ruby s samp small span strike strong sub sup time tt u var`)
const unreadTags =
  wordSet(`audio canvas datalist h1 h2 h3 h4 h5 h6 iframe nav noscript object rp script
  select style svg template textarea video`)
const keptProperties = wordSet('class className dateTime dir lang style title translate value')

/** Deeper formatting is read as plain text, which keeps the recursion bounded. */
const maxDepth = 100

const noAsides: readonly Aside[] = []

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
  /** The kinds of aside that count this time, as the heading has no other text. */
  kept: readonly Aside[]
  /** The kinds that it met, and left out. */
  dropped?: Set<Aside>
}

/** Fill in what a heading says. */
export function readHeading(page: Page, heading: Heading): void {
  const {node} = heading
  const first = node.children[0]
  heading.label = undefined
  if (node.children.length === 1 && first?.type === 'text') {
    heading.text = tidy(first.value)
    heading.value = heading.text
  } else {
    const only = onlyChild(node)
    const isParagraph = only && isTag(only) && nameOf(only) === 'p'
    if (isParagraph && !isUnread('p', propertiesOf(only), classesOf(only))) heading.body = only
    readContent(page, heading, page.can.tidyLabels ? noAsides : ['control'])
  }
  const given = getAttribute(node, 'dataTocLabel')
  const short = given && tidy(given)
  if (short) Object.assign(heading, {value: short, label: undefined})
}

/** The label as safe HTML, where it has formatting. */
export function labelHtml({label}: Heading): string | undefined {
  if (!label?.some(isMarkup)) return undefined
  return label.some(isExpression) ? tidy(serialize(label)) : serialize(label)
}

function isMarkup({type}: Node): boolean {
  return type === 'element' || type === 'raw'
}

function readContent(page: Page, heading: Heading, kept: readonly Aside[]): void {
  const reading: Reading = {page, heading, text: '', alt: '', nodes: [], isRich: false, kept}
  readNodes(reading, heading.body.children, 0)
  const words = tidy(reading.text)
  const {dropped} = reading
  heading.value = words || tidy(reading.alt)
  if (!kept.includes('emoji')) heading.text = heading.value
  const wanted =
    dropped &&
    ((dropped.has('control') && !/[\p{L}\p{N}]/u.test(words) && 'control') ||
      (dropped.has('hint') && words === '' && 'hint') ||
      (dropped.has('emoji') && words !== '' && page.can.tidyLabels && 'emoji'))
  if (wanted) {
    readContent(page, heading, [...kept, wanted])
    return
  }
  if (!reading.isRich || (words === '' && heading.value !== '')) return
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
    } else if (depth <= maxDepth) readNodes(reading, childrenOf(node), depth + 1)
  }
}

function readTag(reading: Reading, node: Tag, depth: number): void {
  const name = nameOf(node)
  // A stray end tag is no content.
  const isEmpty = node.children.every((child) => isStandIn(child, 'ignored'))
  if (isEmpty && name !== 'img' && name !== 'br' && name !== 'hr') return
  const decoration = name === 'a' ? decorationOf(reading.page, node) : undefined
  if (decoration === 'certain') return

  const properties = propertiesOf(node)
  const classes = classesOf(node)
  const isFormatting = formattingTags.has(name)
  if (!isFormatting && (unreadTags.has(name) || reading.page.earlierTocs.has(node))) return
  if (classes.includes('toc-number')) reading.heading.number = textContent(node)
  if (isUnread(name, properties, classes)) return
  if (name === 'img') reading.alt += ` ${getAttribute(node, 'alt') ?? ''}`
  const aside = decoration ? 'hint' : asideOf(reading, node, name, classes)
  if (aside && !reading.kept.includes(aside)) {
    reading.dropped = (reading.dropped ?? new Set<Aside>()).add(aside)
  } else if (isFormula(name, classes)) {
    addFormula(reading, node)
  } else if (depth > maxDepth) {
    addText(reading, textContent(node))
  } else if (isFormatting) {
    readFormatting(reading, node, properties, depth)
  } else if (name === 'img') {
    if (aside === 'emoji') addText(reading, getAttribute(node, 'alt') ?? '')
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
  if (name === 'code') dropLanguage(reading)

  const kept: Properties = {}
  let isBare = true
  for (const key in properties) {
    if (!keptProperties.has(key)) continue
    let value = properties[key]
    // The heading's size is not the list's.
    if (key === 'style') value = String(value).replace(/(?<=^|;)\s*font(-size)?\s*:[^;]*;?/gi, '')
    if (key === 'style' && value === '') continue
    kept[key] = Array.isArray(value) ? [...value] : value
    isBare = false
  }
  if (isBare && name === 'span') return

  if (rawSourceOf(node)) {
    // Raw HTML stays raw, or a host that has switched it off would get it back through the label.
    nodes.splice(start, 0, {type: 'raw', value: startTag(element(name, kept, []))})
    addRich(reading, {type: 'raw', value: `</${name}>`})
  } else {
    const children = nodes.length === start + 1 ? [nodes.pop() as Node] : nodes.splice(start)
    addRich(reading, element(name, kept, children))
  }
}

/** Shiki reads the `{:js}` in `run(){:js}` as the language, and may not have run yet. */
function dropLanguage(reading: Reading): void {
  const last = reading.nodes.at(-1)
  if (last?.type !== 'text' || !last.value.endsWith('}')) return
  const length = /(?<=\S)\{:[\w.#+-]+\}$/.exec(last.value)?.[0].length
  if (!length || !reading.page.can.tidyLabels) return
  last.value = last.value.slice(0, -length)
  reading.text = reading.text.slice(0, -length)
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
  const formula: Node = rawSourceOf(node) ? {type: 'raw', value: serialize([copy])} : copy
  reading.text += tex
  reading.formulas.push(formula)
  addRich(reading, formula)
}
