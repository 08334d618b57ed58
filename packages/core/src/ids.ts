import {slug} from 'github-slugger'
import {attach, idSpans} from './heading/attach.js'
import {takeAttributeLines} from './heading/attribute-line.js'
import {movePermalinks, permalinkId, repeatedTarget} from './heading/permalinks.js'
import {type Attributes, findSuffix, removeSuffix} from './heading/suffix.js'
import type {Heading, Page} from './model.js'
import {rescan} from './page.js'
import {addClasses, getAttribute, isComputed, setAttribute} from './tree/attributes.js'
import {element} from './tree/nodes.js'
import {warn} from './warn.js'

/** The id of a heading whose text gives an empty slug. */
export const fallbackSlug = 'section'

/** The `order` of an id that is taken, but by no heading. */
const ownedByNone = -2

export function githubSlug(text: string): string {
  return slug(text) || fallbackSlug
}

/** Give the default ids, unless a step has given ids already. */
export function ensureIds(page: Page): void {
  if (page.hasIds) return
  readIdLines(page)
  // A suffix on a heading that has an id was left there on purpose, by `explicit: false`.
  const bare = page.headings.filter(({ownId}) => !ownId)
  readIdSuffixes(page, bare)
  assignIds(page, page.headings)
}

/** Give an id-less heading the id in kramdown's `{: #id}` below it. This may scan the page again. */
export function readIdLines(page: Page): void {
  let isChanged = false
  for (const heading of page.headings) {
    const lines = heading.ownId ? undefined : takeAttributeLines(page, heading, hasId)
    if (!lines?.id) continue
    addClasses(heading.node, lines.classes)
    setAttribute(heading.node, 'id', lines.id)
    isChanged = true
  }
  if (isChanged) rescan(page)
}

function hasId({id}: Attributes): boolean {
  return id !== undefined
}

/** Turn each `{#id}` into the attribute that it stands for. */
export function readIdSuffixes(page: Page, headings: Heading[]): void {
  for (const heading of headings) {
    const suffix = findSuffix(page, heading)
    if (!suffix?.id) continue
    const {id} = suffix
    const {node, order, ownId: old} = heading
    removeSuffix(page, heading, suffix, suffix.isUnlisted ? '[!toc]' : '')
    addClasses(node, suffix.classes)
    if (old && old !== id) {
      const reason = `The suffix '#${id}' replaces this heading's id '${old}': remove one of them`
      warn(page, 'replaced-id', reason, node)
      if (page.ids.get(old) === order) page.ids.set(old, ownedByNone)
    }
    setAttribute(node, 'id', id)
    heading.ownId = id
    page.ids.set(id, Math.min(order, page.ids.get(id) ?? order))
  }
}

/** Make each heading reachable. `createId` is asked only for those that have no id. */
export function assignIds(
  page: Page,
  headings: Heading[],
  createId: (heading: Heading) => string = ({text}) => uniqueId(page, githubSlug(text)),
): void {
  page.hasIds = true
  for (const heading of headings) {
    const linked = permalinkId(page, heading)
    const own = heading.ownId
    if (own && page.ids.get(own) === heading.order) {
      heading.id = linked ?? own
    } else if (linked !== undefined) {
      heading.id = linked
    } else if (own) {
      renameRepeat(page, heading, own)
    } else if (isComputed(heading.node, 'id')) {
      const [span] = idSpans(heading)
      heading.id = (span && getAttribute(span, 'id')) ?? createId(heading)
      if (!span) addIdSpan(page, heading, heading.id)
    } else {
      const repeat = repeatedTarget(page, heading)
      if (repeat) renameRepeat(page, heading, repeat)
      else setId(page, heading, createId(heading))
    }
  }
}

export function isIdFree(page: Page, id: string): boolean {
  const {ids, names, tocIds, notes} = page
  return !(ids.has(id) || names.has(id) || tocIds.has(id) || notes.reservedIds.has(id))
}

/** Take `base`, or else the first free one of `base-1`, `base-2`… */
export function uniqueId(page: Page, base: string): string {
  let id = base
  if (!isIdFree(page, id)) {
    let count = page.idCounts.get(base) ?? 0
    do id = `${base}-${++count}`
    while (!isIdFree(page, id))
    page.idCounts.set(base, count)
  }
  page.ids.set(id, ownedByNone)
  return id
}

/** Free the ids of the earlier TOCs, which are about to be replaced. */
export function releaseTocIds(page: Page): void {
  page.tocIds.clear()
  page.idCounts.clear()
}

export function setId(page: Page, heading: Heading, id: string): void {
  heading.id = id
  heading.ownId = id
  setAttribute(heading.node, 'id', id)
  page.ids.set(id, heading.order)
}

/** Make a heading reachable by `id`, and leave its own id as it is. */
export function addIdSpan(page: Page, heading: Heading, id: string): void {
  heading.id = id
  attach(page, heading, 'prepend', element('span', {id}, []))
}

function renameRepeat(page: Page, heading: Heading, repeat: string): void {
  setId(page, heading, uniqueId(page, repeat))
  movePermalinks(page, heading, repeat)
  const reason =
    `An earlier element has the id '${repeat}', so this heading got '${heading.id}': ` +
    'give one of them another id'
  warn(page, 'duplicate-id', reason, heading.node)
}
