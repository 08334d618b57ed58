// The ids that a heading's own permalink names.
import type {Branch, Heading, Page} from '@rehype-toc-kit/model/internal'
import {nowhere, orderOf, targetOf} from '@rehype-toc-kit/model/internal'
import {getAttribute, isTag} from '@rehype-toc-kit/tree'

/** The id that its permalink reaches: inside it (Node.js) or on its section (Sphinx). */
export function permalinkId(page: Page, heading: Heading): string | undefined {
  for (const link of heading.links ?? []) {
    const target = targetOf(page, link)
    const order = orderOf(page, target) ?? nowhere
    if (order === heading.order) return target
    const section = sectionOpenedBy(page, heading, target)
    const previous = section && page.allHeadings[section.firstHeading - 1]
    if (section && order > (previous?.order ?? nowhere)) return target
  }
  return undefined
}

/** The id that its permalink would reach, had an earlier element not the same one. */
export function repeatedTarget(page: Page, heading: Heading): string | undefined {
  const targets = heading.links?.map((link) => targetOf(page, link))
  return targets?.find((id) => heading.repeatedIds?.has(id) || sectionOpenedBy(page, heading, id))
}

function sectionOpenedBy(page: Page, heading: Heading, id: string): Branch | undefined {
  let section: Branch | undefined = heading.parent
  for (; section && page.allHeadings[section.firstHeading] === heading; section = section.parent) {
    if (isTag(section.node) && getAttribute(section.node, 'id') === id) return section
  }
  return undefined
}
