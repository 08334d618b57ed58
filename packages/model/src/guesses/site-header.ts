// Telling the header of the site from that of an entry.

import type {Nodes} from 'hast'
import {markInside} from '../page/ancestors.js'
import {perScan} from '../page/state.js'
import type {Branch, Heading, Page} from '../page/types.js'
import {getAttribute} from '../tree/attributes.js'
import {childrenOf, partsOf} from '../tree/descendants.js'
import {isTag, type Node, nameOf, type Tag} from '../tree/nodes.js'
import {compileSelector, type Matcher} from '../tree/selector.js'
import {neighbourIndex} from '../tree/siblings.js'

const isOutsideText = compileSelector('header, nav, aside, dialog, [role], [hidden]') as Matcher

const headersOf = perScan((page) => {
  const isOutside = markInside(page, isOutsideText)
  const branches = page.branches.filter(({node}) => nameOf(node) === 'header')
  return {
    byNode: new Map(branches.map((branch) => [branch.node, branch])),
    markers: new Set(page.candidates.map(({node}) => node)),
    firstOfText: page.allHeadings.find(({parent}) => !isOutside(parent)),
  }
})

/** Whether a `header` outside any `main`, `article` or `section` heads the whole page. */
export function isSiteHeader(page: Page, node: Tag): boolean {
  const {byNode, firstOfText} = headersOf(page)
  const header = byNode.get(node)
  const title = header && page.allHeadings[header.firstHeading]
  if (!header || !title) return true
  if (page.settings.within || (firstOfText && firstOfText.order < title.order)) return false
  if (node.children.some((child) => nameOf(child) === 'nav') || linksHome(title)) return true
  return !opensEntry(page, header, title)
}

/** Whether a heading is or holds a link to the top of the site. */
export function linksHome({node, parent}: Heading): boolean {
  const isHome = (part: Nodes): boolean =>
    isTag(part) && /^([./]+|[./]*index\.html)$/.test(getAttribute(part, 'href') ?? '')
  return isHome(parent.node) || partsOf(node).some((part) => isHome(part.node))
}

function opensEntry(page: Page, header: Branch, title: Heading): boolean {
  // A wrapper around nothing but the header plays its part.
  let block = header
  while (block.parent?.parent && !blockBeside(page, block, -1) && !blockBeside(page, block, 1))
    block = block.parent
  const wrapper = block.parent
  const next = blockBeside(page, block, 1)
  if (!wrapper || !next || nameOf(next) === 'nav') return false
  if (wrapper.node.type === 'root' || /^(html|body)$/.test(nameOf(wrapper.node))) return false

  // The site's name is of the first rank, and stands above a layout, not above prose.
  const isAboveProse =
    next.type === 'text' || /^(p|[dou]l|pre|blockquote|figure|img|h[2-6])$/.test(nameOf(next))
  const hasTwin = [blockBeside(page, wrapper, -1), blockBeside(page, wrapper, 1)].some(
    (other) => other && childrenOf(other).some((child) => nameOf(child) === 'header'),
  )
  return title.depth > 1 || isAboveProse || hasTwin
}

/** Past markers and our own list, which come and go from one run to the next. */
function blockBeside(page: Page, {parent, index}: Branch, step: 1 | -1): Node | undefined {
  const siblings = parent?.node.children ?? []
  const isPassed = (node: Node | undefined): boolean =>
    node !== undefined && (node.type === 'comment' || headersOf(page).markers.has(node))
  let at = neighbourIndex(siblings, index, step)
  while (isPassed(siblings[at])) at = neighbourIndex(siblings, at, step)
  return siblings[at]
}
