// Reading a heading's text and label.
import type {Properties} from 'hast'
import {evaluateText} from '../mdx.js'
import type {Heading, Page} from '../model.js'
import {blockTags, headingTags} from '../raw/tags.js'
import {classesOf, getAttribute, propertiesOf} from '../tree/attributes.js'
import {
  element,
  isExpression,
  isTag,
  type Literal,
  type Node,
  nameOf,
  onlyChild,
  type Tag,
  text,
  textContent,
  wordSet,
} from '../tree/nodes.js'
import {serialize, startTag} from '../tree/serialize.js'
import {isFormula, readFormula} from './math.js'
import {decorationOf} from './permalinks.js'
import {collapse, tidy} from './white-space.js'

const formattingTags = wordSet(`abbr b bdi bdo big cite code data del dfn em i ins kbd mark q rt
  ruby s samp small span strike strong sub sup time tt u var`)
const unreadTags = wordSet(`audio canvas datalist iframe nav noscript object rp script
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
  /** The label's text nodes in order; `undefined` stands for a formula or an expression. */
  leaves: Array<Literal | undefined>
  isRich: boolean
  formulas: number
  /** Text that counts only in a heading that has no other. */
  asides: 'none' | 'dropped' | 'kept'
}

/** Set a heading's `body`, `text`, `value` and `label`. */
export function readHeading(page: Page, heading: Heading): void {
  const {node} = heading
  const first = node.children[0]
  heading.label = undefined
  if (node.children.length === 1 && first?.type === 'text') {
    heading.text = tidy(first.value)
  } else {
    const only = onlyChild(node)
    if (only && isTag(only) && nameOf(only) === 'p') heading.body = only
    readContent(page, heading, 'none')
  }
  const short = tidy(getAttribute(node, 'dataTocLabel') ?? '')
  heading.value = short || heading.text
  if (short) heading.label = undefined
}

/** The label as safe HTML, where it has formatting. */
export function labelHtml({label}: Heading): string | undefined {
  if (!label?.some((node) => node.type === 'element' || node.type === 'raw')) return undefined
  return label.some(isExpression) ? tidy(serialize(label)) : serialize(label)
}

function readContent(page: Page, heading: Heading, asides: Reading['asides']): void {
  const reading: Reading = {
    page,
    heading,
    text: '',
    alt: '',
    leaves: [],
    isRich: false,
    formulas: 0,
    asides,
  }
  const label: Node[] = []
  readNodes(reading, heading.body.children, label, 0)
  const words = tidy(reading.text)
  if (words === '' && reading.asides === 'dropped') {
    readContent(page, heading, 'kept')
    return
  }
  heading.text = words || tidy(reading.alt)
  if (!reading.isRich || (words === '' && heading.text !== '')) return
  if (words !== reading.text) tidyLeaves(reading.leaves)
  heading.label = label
}

function readNodes(reading: Reading, nodes: Node[], label: Node[], depth: number): void {
  for (const node of nodes) {
    if (isTag(node)) {
      readTag(reading, node, label, depth)
    } else if (node.type === 'text' || node.type === 'raw') {
      // A `raw` node is only met here where the host shows it as text.
      addText(reading, node.value, label)
    } else if (isExpression(node)) {
      const value = evaluateText(node.value, reading.page.frontMatter)
      if (value === undefined) addWhole(reading, structuredClone(node), label)
      else addText(reading, value, label)
    }
  }
}

function readTag(reading: Reading, node: Tag, label: Node[], depth: number): void {
  const name = nameOf(node)
  const properties = propertiesOf(node)
  const classes = classesOf(node)
  if (isUnread(name, properties, classes) || reading.page.earlierTocs.has(node)) return

  let decoration = name === 'a' ? decorationOf(reading.page, node) : undefined
  if (classes.length > 0 && hasAny(classes, screenReaderClasses)) decoration ??= 'likely'
  if (decoration === 'certain') return
  if (decoration === 'likely' && reading.asides !== 'kept') {
    reading.asides = 'dropped'
    return
  }

  if (isFormula(name, classes)) {
    const {tex, copy} = readFormula(reading.page, reading.heading, node, reading.formulas++)
    reading.text += tex
    addWhole(reading, node.source ? {type: 'raw', value: serialize([copy])} : copy, label)
  } else if (name === 'img') {
    reading.alt += ` ${getAttribute(node, 'alt') ?? ''}`
  } else if (depth > maxDepth) {
    addText(reading, textContent(node), label)
  } else if (formattingTags.has(name)) {
    readFormatting(reading, node, properties, label, depth)
  } else {
    const breaksLine = name === 'br' || blockTags.has(name)
    if (breaksLine) addText(reading, ' ', label)
    readNodes(reading, node.children, label, depth + 1)
    if (breaksLine) addText(reading, ' ', label)
  }
}

function readFormatting(
  reading: Reading,
  node: Tag,
  properties: Properties,
  label: Node[],
  depth: number,
): void {
  const name = nameOf(node)
  const before = reading.text
  const children: Node[] = []
  readNodes(reading, node.children, children, depth + 1)
  // A ruby annotation repeats its base text.
  if (name === 'rt') reading.text = before
  if (children.length === 0) return

  const kept: Properties = {}
  let isBare = true
  for (const key in properties) {
    if (!keptProperties.has(key)) continue
    const value = properties[key]
    kept[key] = Array.isArray(value) ? [...value] : value
    isBare = false
  }
  if (isBare && name === 'span') {
    for (const child of children) label.push(child)
    return
  }

  reading.isRich = true
  const copy = element(name, kept, children)
  if (node.source) {
    // Raw HTML stays raw, or a host that has switched it off would get it back through the label.
    label.push({type: 'raw', value: startTag(copy)})
    for (const child of children) label.push(child)
    label.push({type: 'raw', value: `</${name}>`})
  } else {
    label.push(copy)
  }
}

function isUnread(name: string, properties: Properties, classes: readonly unknown[]): boolean {
  if (unreadTags.has(name) || headingTags.has(name)) return true
  for (const key in properties) {
    const value = properties[key]
    if (value === undefined || value === null || value === false) continue
    if (key === 'hidden' || key === 'dataFootnoteRef') return true
    if (key === 'ariaHidden' && value !== 'false') return true
    if (key === 'role' && String(value) === 'doc-noteref') return true
  }
  if (classes.length === 0) return false
  return hasAny(classes, unreadClasses) || (name === 'a' && classes.includes('footnote'))
}

function hasAny(classes: readonly unknown[], wanted: ReadonlySet<unknown>): boolean {
  return classes.some((name) => wanted.has(name))
}

function addText(reading: Reading, value: string, label: Node[]): void {
  if (value === '') return
  const leaf = text(value)
  reading.text += value
  reading.leaves.push(leaf)
  label.push(leaf)
}

function addWhole(reading: Reading, node: Node, label: Node[]): void {
  reading.isRich = true
  reading.leaves.push(undefined)
  label.push(node)
}

/** Collapse and trim white space across the label's elements. */
function tidyLeaves(leaves: Reading['leaves']): void {
  let isAfterSpace = true
  for (const leaf of leaves) {
    if (leaf)
      leaf.value = isAfterSpace ? collapse(leaf.value).replace(/^ /, '') : collapse(leaf.value)
    if (leaf?.value !== '') isAfterSpace = leaf?.value.endsWith(' ') ?? false
  }
  const last = leaves.findLast((leaf) => leaf?.value !== '')
  if (last) last.value = last.value.trimEnd()
}
