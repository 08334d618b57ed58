import type {Levels} from '@rehype-toc-kit/options'
import {anyOf, getAttribute, nameOf, type Tag} from '@rehype-toc-kit/tree'
import {markInside} from './ancestors.js'
import {hasTocFlag} from './earlier-toc.js'
import {toHref} from './href.js'
import {labelHtml} from './label.js'
import type {Branch, Heading, Page, Section} from './model.js'
import {perScan} from './per-scan.js'
import {warn} from './warn.js'

/** One heading in the table of contents. JSON-safe. */
export interface TocEntry {
  /** The label as plain text. */
  value: string
  /** The label as safe HTML, where it has formatting. */
  html?: string
  /** 1 for `h1` … 6 for `h6`. */
  depth: number
  id: string
  /** `hrefPrefix`, then the percent-encoded id. */
  href: string
  /** Its place in the outline, such as `'2.1'`. */
  number: string
  children: TocEntry[]
}

const allLevels = {minLevel: 1, maxLevel: 6}
const listableOf = perScan((page) => ({headings: findListable(page)}))
const lastOutline = perScan(() => ({listed: [] as Heading[], sections: [] as Section[]}))

/** The listed headings, nested. */
export function outlineOf(page: Page, levels?: Levels): Section[] {
  const listed = listedHeadings(page, levels)
  const last = lastOutline(page)
  if (last.listed !== listed) Object.assign(last, {listed, sections: nest(listed)})
  return last.sections
}

/** The headings that get an entry and an anchor. */
export function listedHeadings(page: Page, levels = page.settings.levels ?? allLevels): Heading[] {
  if (!page.enabled) return []
  const {minLevel, maxLevel} = levelsFor(page, levels)
  const {headings} = listableOf(page)
  if (minLevel === 1 && maxLevel === 6) return headings
  return headings.filter(({depth}) => depth >= minLevel && depth <= maxLevel)
}

/** List only these headings, in this order, for the rest of this task. */
export function setListed(page: Page, headings: Heading[]): void {
  listableOf(page).headings = headings
}

/** Put each heading under the nearest earlier one of lower rank. */
export function nest<Item extends {depth: number}>(headings: Item[]): Section<Item>[] {
  const top: Section<Item>[] = []
  const open: Section<Item>[] = []
  for (const heading of headings) {
    let parent = open.at(-1)
    while (parent && parent.heading.depth >= heading.depth) {
      open.pop()
      parent = open.at(-1)
    }
    const siblings = parent ? parent.children : top
    const position = siblings.length + 1
    const number = parent ? `${parent.number}.${position}` : `${position}`
    const section: Section<Item> = {heading, number, children: []}
    if (parent && position === 1) parent.children = [section]
    else siblings.push(section)
    open.push(section)
  }
  return top
}

export function toEntries(page: Page, sections: Section[]): TocEntry[] {
  const toEntry = ({heading, number, children: inner}: Section): TocEntry => {
    const {value, depth, id} = heading
    const html = labelHtml(heading)
    const href = hrefOf(page, heading)
    const children = inner.map(toEntry)
    return html === undefined
      ? {value, depth, id, href, number, children}
      : {value, html, depth, id, href, number, children}
  }
  return sections.map(toEntry)
}

export function hrefOf(page: Page, heading: Heading): string {
  return toHref(heading.id, page.settings.hrefPrefix)
}

/** The levels that hold on this page. */
export function levelsFor(page: Page, levels: Levels): Levels {
  const {minLevel = levels.minLevel, maxLevel = levels.maxLevel} = page.overrides
  if (minLevel <= maxLevel) return {minLevel, maxLevel}
  const reason =
    `Ignored in the front matter: \`minLevel\` ${minLevel} with \`maxLevel\` ${maxLevel} ` +
    'leaves no heading: lower the first or raise the second'
  warn(page, 'front-matter', reason)
  return levels
}

/** Gives a test for "no heading in this branch is listed". */
export function markUnlisted(page: Page): (branch: Branch) => boolean {
  const sections = page.notes.skipRules.map(({section}) => section)
  return markInside(page, anyOf([isNeverListed, ...sections]))
}

function findListable(page: Page): Heading[] {
  const {skipRules} = page.notes
  const isInSection = markUnlisted(page)
  return page.headings.filter((heading) => {
    if (isInSection(heading.parent) || isNeverListed(heading.node)) return false
    for (const rule of skipRules) if (rule.heading(heading)) return false
    if (heading.value === '' && heading.label?.some(({type}) => type.startsWith('mdx'))) {
      const reason =
        'This heading has no text until the page runs, so it is not listed: ' +
        'add text or `data-toc-label`'
      warn(page, 'computed-heading', reason, heading.node)
    }
    return heading.value !== ''
  })
}

function isNeverListed(node: Tag): boolean {
  const name = nameOf(node)
  // A `nav data-toc` that holds headings has swallowed them, and gives them back.
  if (name === 'nav') return !hasTocFlag(node)
  const has = (property: string): boolean => getAttribute(node, property) !== undefined
  return name === 'noscript' || has('hidden') || has('dataFootnotes')
}
