// jekyll-toc-generator's ids say where a heading stands. They are public URLs, so we count as it did.
import {
  type Branch,
  getAttribute,
  type Heading,
  type Page,
  setAttribute,
  uniqueId,
} from '@rehype-toc-kit/model/internal'
import {addIdSpan, assignIds, idSpans, setId} from '@rehype-toc-kit/slug/internal'

export interface Item {
  heading: Heading
  /** Counts the headings of both levels. */
  section: number
  /** What follows the prefix in its id. */
  address: string
  children: Item[]
}

/** A heading of the second level counts only as a later sibling of one of the first. */
export function numberHeadings(page: Page, rank: number, listed: Set<Heading>): Item[] {
  const groups: Array<[Heading, ...Heading[]]> = []
  const latest = new Map<Branch, Heading[]>()
  for (const heading of page.headings) {
    if (heading.depth === rank + 1) latest.get(heading.parent)?.push(heading)
    if (heading.depth !== rank) continue
    const group: [Heading] = [heading]
    groups.push(group)
    latest.set(heading.parent, group)
  }

  // An empty or hidden heading is not listed, but it keeps its number.
  const isListed = ({heading}: Item): boolean => listed.has(heading)
  let next = 1
  return groups.flatMap(([heading, ...below]) => {
    const section = next
    next += 1 + below.length
    const children = below
      .map((child, index) => ({
        heading: child,
        section: section + index + 1,
        address: `1-${section}-${index + 1}`,
        children: [],
      }))
      .filter(isListed)
    return listed.has(heading) ? [{heading, section, address: `1-${section}`, children}] : children
  })
}

/** An author's id stays, and ours goes on a `span`. Ids from an earlier run are counted anew. */
export function giveIds(page: Page, items: Item[], prefix: string): void {
  const isOurs = (id: string | undefined): id is string =>
    id?.startsWith(prefix) === true && /^1(-\d+){1,3}$/.test(id.slice(prefix.length))
  const spans = items.map(({heading}) =>
    idSpans(heading).find((span) => isOurs(getAttribute(span, 'id'))),
  )

  items.forEach(({heading}, index) => {
    const span = spans[index]
    const old = span ? getAttribute(span, 'id') : heading.ownId
    if (isOurs(old) && page.ids.get(old) === heading.order) page.ids.delete(old)
  })
  items.forEach(({heading, address}, index) => {
    const id = uniqueId(page, prefix + address)
    const span = spans[index]
    if (span) {
      setAttribute(span, 'id', id)
      heading.id = id
    } else if (heading.ownId && !isOurs(heading.ownId)) addIdSpan(page, heading, id)
    else setId(page, heading, id)
  })
  // No later step should give the default ids to the rest.
  assignIds(page, [])
}
