// Checks on finished HTML. They share no code with the product.
import {parse} from './pipelines.js'

const isHeading = (node) => /^h[1-6]$/.test(node.tagName)
export const isToc = (node) => node.properties?.dataToc !== undefined

/** Every element in document order, each with its ancestors. */
export function elementsOf(node, ancestors = [], found = []) {
  for (const child of node.children ?? []) {
    if (child.type !== 'element') continue
    found.push({node: child, ancestors})
    elementsOf(child, [...ancestors, child], found)
  }
  return found
}

export function textOf(node, isLeftOut = () => false) {
  if (isLeftOut(node)) return ''
  if (node.type === 'text') return node.value
  return (node.children ?? []).map((child) => textOf(child, isLeftOut)).join('')
}

/** How often each id stands beyond its first time. */
export function repeatedIds(tree) {
  const counts = new Map()
  for (const {node} of elementsOf(tree)) {
    const {id} = node.properties
    if (id) counts.set(id, (counts.get(id) ?? -1) + 1)
  }
  return new Map([...counts].filter(([, count]) => count > 0))
}

/** Gives a function from an `href` to the heading that a browser scrolls to. */
export function headingFinder(tree) {
  const elements = elementsOf(tree)
  const targets = new Map()
  for (const key of ['id', 'name']) {
    for (const found of elements) {
      const value = found.node.properties[key]
      if (value && !targets.has(value) && (key === 'id' || found.node.tagName === 'a')) {
        targets.set(value, found)
      }
    }
  }
  return (href) => {
    const fragment = href.slice(href.indexOf('#') + 1)
    const target = targets.get(fragment) ?? targets.get(decodeURIComponent(fragment))
    if (!target) return undefined
    const {node, ancestors} = target
    const inside = () => elementsOf(node).map((found) => found.node)
    const near = [...ancestors, node].findLast(isHeading) ?? inside().find(isHeading)
    if (near || node.tagName !== 'a') return near
    // An empty link lands on the heading that follows it directly.
    const later = elements.slice(elements.indexOf(target)).map((found) => found.node)
    const next = later.find((other) => isHeading(other) || (other.tagName !== 'a' && textOf(other)))
    return next && isHeading(next) ? next : undefined
  }
}

/** The `href`s of TOC links and anchors that miss their heading, or share one. */
export function strayLinks(tree) {
  const headingAt = headingFinder(tree)
  const listed = new Map()
  const stray = []
  for (const {node, ancestors} of elementsOf(tree)) {
    const {href, className} = node.properties
    const toc = ancestors.find(isToc)
    if (node.tagName !== 'a' || !(toc || className?.includes('anchor'))) continue
    const heading = headingAt(href)
    if (toc) {
      const seen = listed.get(toc) ?? new Set()
      if (!heading || seen.has(heading)) stray.push(href)
      listed.set(toc, seen.add(heading))
    } else {
      const siblings = (ancestors.at(-1) ?? tree).children
      const near = [siblings[siblings.indexOf(node) - 1], siblings[siblings.indexOf(node) + 1]]
      if (!heading || ![...ancestors, ...near].includes(heading)) stray.push(href)
    }
  }
  return stray
}

/** HTML in a form where attribute order and white space next to block tags do not show. */
export function canonical(html, editProperties = (properties) => properties) {
  const print = (node) => {
    if (node.type === 'text') return node.value.replaceAll('<', '&lt;')
    const inner = (node.children ?? []).map(print).join('')
    if (node.type !== 'element') return inner
    const attributes = Object.entries(editProperties({...node.properties}, node))
      .map(([key, value]) => ` ${key}="${[value].flat().join(' ')}"`)
      .sort()
    return `<${node.tagName}${attributes.join('')}>${inner}</${node.tagName}>`
  }
  return print(parse(html))
    .replace(/\s+/g, ' ')
    .replace(
      / ?(<\/?(?:body|details|div|h\d|li|nav|ol|p|section|table|tbody|td|tr|ul)\b[^>]*>) ?/g,
      '$1',
    )
    .trim()
}
