// Recognising a list from an earlier run, and refreshing it.
import {sourceOf} from './heading/source-text.js'
import type {Page} from './model.js'
import {classesOf, getAttribute, setAttribute} from './tree/attributes.js'
import {
  type Element,
  element,
  isBlank,
  isTag,
  type Node,
  nameOf,
  neighbourIndex,
  type Tag,
} from './tree/nodes.js'
import {serialize} from './tree/serialize.js'

/** `data-toc` without a value, which React prints as `true`. */
export function hasTocFlag(node: Tag): boolean {
  const value = getAttribute(node, 'dataToc')
  return value === '' || value === 'true'
}

export function isEarlierToc(page: Page, node: Tag, name: string): boolean {
  const value = node.type === 'element' ? node.properties?.dataToc : getAttribute(node, 'dataToc')
  if (value === undefined) return page.settings.isEarlierToc?.(node) ?? false
  if (node.source && !node.source.endTag) return false
  if (value === 'generated') return true
  // Other tools put `data-toc` on the `div` around an article.
  if (!hasTocFlag(node)) return false
  return name === 'nav' ? !hasSwallowed(page, node) : name === 'ul' || name === 'ol'
}

/** Whether an element is one that we put in a `nav`. */
export function isTocPart(node: Node): boolean {
  return (
    isTag(node) && (/^(ul|ol|details)$/.test(nameOf(node)) || isTitle(node) || isGenerated(node))
  )
}

/** Change only our own parts of a `nav`: its attributes and any other content are the author's. */
export function refill(nav: Tag, fresh: Element): void {
  const isNamed =
    (getAttribute(nav, 'ariaLabel') ?? getAttribute(nav, 'ariaLabelledBy')) !== undefined
  if (!isNamed || hasTitle(nav) || hasTitle(fresh)) {
    setAttribute(nav, 'ariaLabel', getAttribute(fresh, 'ariaLabel') ?? '')
  }

  const old = nav.children
  let children = fresh.children
  if (isGenerated(nav) || old.every((node) => !isTag(node) || isTocPart(node))) {
    if (isGenerated(fresh)) setAttribute(nav, 'dataToc', 'generated')
  } else {
    const first = old.findIndex(isTocPart)
    const before = first < 0 ? old : old.slice(0, first)
    const after = old.slice(before.length).filter((node) => !isTocPart(node))
    children = [
      ...before.slice(0, neighbourIndex(before, before.length, -1) + 1),
      ...(isGenerated(fresh) ? [element('div', {dataToc: 'generated'}, children)] : children),
      ...after.slice(neighbourIndex(after, -1, 1)),
    ]
  }
  if (!printsAs(old, children)) nav.children = children
}

/** Raw HTML that already says the same keeps its spelling, whichever tool printed it. */
export function printsAs(old: Node[], fresh: Node[]): boolean {
  return old[0]?.source !== undefined && isShallow(old) && serialize(old) === serialize(fresh)
}

/** An HTML parser reads `<nav data-toc />` as a start tag, and puts what follows inside it. */
function hasSwallowed(page: Page, nav: Tag): boolean {
  if (nav.type !== 'element' || nav.source || nav.children.every(isBlank)) return false
  const source = sourceOf(page, nav)
  if (source) return /^<nav[^>]*\/>/i.test(source)
  return (
    getAttribute(nav, 'ariaLabel') === undefined && !nav.children.filter(isTag).every(isTocPart)
  )
}

function isGenerated(node: Tag): boolean {
  return getAttribute(node, 'dataToc') === 'generated'
}

function isTitle(node: Node): boolean {
  return isTag(node) && classesOf(node).includes('toc-title')
}

function hasTitle({children}: Tag): boolean {
  return children.some((child) => isTitle(child) || (isTag(child) && child.children.some(isTitle)))
}

/** Printing recurses, and the old content could be anything. */
function isShallow(nodes: Node[], room = 400): boolean {
  return nodes.every((node) => !isTag(node) || (room > 0 && isShallow(node.children, room - 1)))
}
