// Telling which section of today's page is which section of the published one.
import {addTo} from './groups.js'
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

/** Today's sections, and the ways to look one up. */
interface Outline {
  first: Section | undefined
  byId: Map<string, Section>
  withClue(clue: string): Section[]
}

/** A changelog has thousands of "Fixes", so each is compared with only this many for each clue. */
const maxCandidates = 8

/** Finds each published section's heir. One that is gone, or cannot be told from others, has none. */
export function matcherFor(current: Section[]): (published: Section[]) => Map<Section, Section> {
  const byId = new Map(current.map((section) => [section.id, section]))
  let byClue: Map<string, Section[]> | undefined
  const withClue = (clue: string): Section[] => {
    byClue ??= groupByClue(current)
    return byClue.get(clue) ?? []
  }
  return (published) => matchSections(published, {first: current[0], byId, withClue})
}

function groupByClue(sections: Section[]): Map<string, Section[]> {
  const groups = new Map<string, Section[]>()
  for (const section of sections) for (const clue of cluesTo(section)) addTo(groups, clue, section)
  return groups
}

/** What a section's heir may share with it: its title, and more or fewer of those around it. */
function cluesTo({title, parent, previous, next}: Section): string[] {
  const start = (text = ''): string => text.slice(0, 200)
  const above = ['']
  for (let at = parent; at; at = at.parent) above.push(`${above.at(-1)}/${start(at.value)}`)
  const [before, after] = [`<${start(previous?.title)}`, `>${start(next?.title)}`]
  return [...above, `^${start(parent?.title)}`].flatMap((place) =>
    ['', before, after].map((neighbour) => `${start(title)}\n${place}\n${neighbour}`),
  )
}

function matchSections(
  published: Section[],
  {first, byId, withClue}: Outline,
): Map<Section, Section> {
  const heirs = new Map<Section, Section>()
  const taken = new Set<Section>()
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

  const shortlists = new Map<string, Section[]>()
  const shortlistFor = (clue: string): Section[] => {
    const shortlist = shortlists.get(clue) ?? firstFree(withClue(clue), taken)
    shortlists.set(clue, shortlist)
    return shortlist
  }
  const candidates = published
    .filter((old) => !heirs.has(old))
    .flatMap((old) =>
      [...new Set([byId.get(old.id), ...cluesTo(old).flatMap(shortlistFor)])]
        .filter((heir) => heir !== undefined)
        // In a tie, a section has kept its id.
        .map((heir) => ({old, heir, score: likeness(old, heir) + (heir.id === old.id ? 0.5 : 0)}))
        .sort(byScore)
        .slice(0, maxCandidates),
    )
  for (const {old, heir} of candidates.sort(byScore)) pair(old, heir)

  // What is left was renamed, if something new stands where it stood.
  for (const old of published) pair(old, old.previous ? heirs.get(old.previous)?.next : first)
  for (const old of published.toReversed()) pair(old, old.next && heirs.get(old.next)?.previous)
  return heirs
}

function firstFree(sections: Section[], taken: Set<Section>): Section[] {
  const free: Section[] = []
  for (const section of sections) {
    if (!taken.has(section) && free.push(section) === maxCandidates) break
  }
  return free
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
