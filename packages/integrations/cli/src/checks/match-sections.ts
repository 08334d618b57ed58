// Telling which section of today's page is which section of the published one.
import type {Entry} from './outline-index.js'

/** An entry, and what it can be known by once its id has changed. */
export interface Section {
  id: string
  value: string
  /** Its words, without the number that a generator may have put first. */
  title: string
  parent: Section | undefined
  previous: Section | undefined
  next: Section | undefined
}

export function toSections(
  entries: Entry[],
  parent?: Section,
  sections: Section[] = [],
): Section[] {
  for (const {id, value, children} of entries) {
    const title = value.replace(/^\d{1,2}(\.\d{1,2})*\.?\s+(?=\p{L})/u, '').toLowerCase()
    const previous = sections.at(-1)
    const section: Section = {id, value, title, parent, previous, next: undefined}
    if (previous) previous.next = section
    sections.push(section)
    toSections(children ?? [], section, sections)
  }
  return sections
}

/** Each published section's heir. One that is gone, or cannot be told from others, has none. */
export function matchSections(published: Section[], current: Section[]): Map<Section, Section> {
  const heirs = new Map<Section, Section>()
  const taken = new Set<Section>()
  const byId = new Map(current.map((section) => [section.id, section]))
  const pair = (old: Section, heir: Section | undefined): void => {
    if (!heir || heirs.has(old) || taken.has(heir)) return
    heirs.set(old, heir)
    taken.add(heir)
  }

  // Most are as they were, and need not be compared with each of their repeats.
  for (const old of published) {
    const same = byId.get(old.id)
    if (same && likeness(old, same) === likeness(old, old)) pair(old, same)
  }

  const byTitle = new Map<string, Section[]>()
  for (const section of current.filter((section) => !taken.has(section))) {
    byTitle.set(section.title, byTitle.get(section.title) ?? [])
    byTitle.get(section.title)?.push(section)
  }
  const candidates = published
    .filter((old) => !heirs.has(old))
    .flatMap((old) =>
      [byId.get(old.id), ...(byTitle.get(old.title) ?? [])]
        .filter((heir) => heir !== undefined)
        // In a tie, a section has kept its id.
        .map((heir) => ({old, heir, score: likeness(old, heir) + (heir.id === old.id ? 0.5 : 0)}))
        .sort(byScore)
        .slice(0, 8),
    )
  for (const {old, heir} of candidates.sort(byScore)) pair(old, heir)

  // What is left was renamed, if something new stands where it stood.
  for (const old of published) pair(old, old.previous ? heirs.get(old.previous)?.next : current[0])
  for (const old of published.toReversed()) pair(old, old.next && heirs.get(old.next)?.previous)
  return heirs
}

function byScore(a: {score: number}, b: {score: number}): number {
  return b.score - a.score
}

/** The sections above it count for most: they are what tells one "Fixes" from the next. */
function likeness(old: Section, heir: Section): number {
  let score = old.title === heir.title ? 3 : 0
  if (old.previous && old.previous.title === heir.previous?.title) score += 2
  if (old.next && old.next.title === heir.next?.title) score += 2
  let [a, b] = [old.parent, heir.parent]
  for (; a && b && a.title === b.title; [a, b] = [a.parent, b.parent]) {
    score += a.value === b.value ? 10 : 5
  }
  return score
}
