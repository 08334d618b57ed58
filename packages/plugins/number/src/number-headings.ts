import type {
  Ancestry,
  Heading,
  LevelOptions,
  Page,
  Section,
  Step,
  Tag,
} from '@rehype-toc-kit/model/internal'
import {
  classesOf,
  isNumberedAlready,
  isTag,
  listingOf,
  numberNodes,
  outlineOf,
  partsOf,
  sliceText,
  takeNumbersFromHeadings,
  toLevels,
} from '@rehype-toc-kit/model/internal'
import {ensureIds} from '@rehype-toc-kit/slug/internal'

export type IsSection = (page: Page, heading: Heading) => boolean

/** Start each listed heading with its number, and have the list and the data show the same. */
export function numberStep(options: LevelOptions, isSection?: IsSection): Step {
  const levels = toLevels(options)

  return (page) => {
    ensureIds(page)
    const titles = listingOf(page).dividers.filter(({depth}) => depth === 1)
    const numbers = new Map<Heading, string>()
    const count = (sections: Section[], prefix: string, last = 0): number =>
      sections.reduce((position, {heading, children}) => {
        // The page's title stands above the numbering.
        const counts = isSection?.(page, heading) ?? (titles.length > 1 || heading !== titles[0])
        if (!counts) return count(children, prefix, position)
        if (classesOf(heading.node).includes('unnumbered')) return position
        const number = prefix + (position + 1)
        if (!isNumberedAlready(heading, number)) numbers.set(heading, number)
        count(children, `${number}.`)
        return position + 1
      }, last)
    count(outlineOf(page, levels), '')
    for (const heading of page.headings) setNumber(heading, numbers.get(heading))
    takeNumbersFromHeadings(page)
  }
}

function setNumber(heading: Heading, number: string | undefined): void {
  if (heading.number === number) return
  const old = heading.number === undefined ? undefined : partsOf(heading.body).find(isNumber)
  const holder = (old?.parent?.node ?? heading.body) as Tag
  const index = old ? holder.children.indexOf(old.node as Tag) : 0
  const next = holder.children[index + 1]
  if (old && next?.type === 'text' && next.value.startsWith(' ')) sliceText(next, 1)
  holder.children = holder.children.toSpliced(index, old ? 1 : 0, ...numberNodes(number))
  heading.number = number
}

function isNumber({node}: Ancestry): boolean {
  return isTag(node) && classesOf(node).includes('toc-number')
}
