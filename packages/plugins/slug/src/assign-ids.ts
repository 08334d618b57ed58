import type {Heading, Page, Tag} from '@rehype-toc-kit/model/internal'
import {
  attach,
  element,
  getAttribute,
  isComputed,
  isTag,
  movePermalinks,
  nameOf,
  perScan,
  setAttribute,
  uniqueId,
  warn,
} from '@rehype-toc-kit/model/internal'
import {addAliasSpan, claimId, isAlias} from './aliases.js'
import {githubSlug} from './github.js'
import {permalinkId, repeatedTarget} from './targets.js'
import {alsoGeneratedOf} from './written/written-ids.js'

const progressOf = perScan(() => ({hasIds: false}))

export function hasIds(page: Page): boolean {
  return progressOf(page).hasIds
}

/** Make each heading reachable. `createId` is asked only for those that have no id. */
export function assignIds(
  page: Page,
  headings: Heading[],
  createId: (heading: Heading) => string = (heading) =>
    claimId(page, heading, githubSlug(heading.text)),
): void {
  progressOf(page).hasIds = true
  for (const heading of headings) {
    const linked = permalinkId(page, heading)
    const own = heading.ownId
    if (own && page.ids.get(own) === heading.order) {
      heading.id = linked ?? own
      if (alsoGeneratedOf(page).has(heading) && githubSlug(heading.text) !== own) {
        addAliasSpan(page, heading, createId(heading))
      }
    } else if (linked !== undefined) {
      heading.id = linked
    } else if (own) {
      renameRepeat(page, heading, own)
    } else if (isComputed(heading.node, 'id')) {
      const span = idSpans(heading).find((node) => !isAlias(page, getAttribute(node, 'id')))
      heading.id = (span && getAttribute(span, 'id')) ?? createId(heading)
      if (!span) addIdSpan(page, heading, heading.id)
    } else {
      const repeat = repeatedTarget(page, heading)
      if (repeat) renameRepeat(page, heading, repeat)
      else setId(page, heading, createId(heading))
    }
  }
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

/** The empty `span`s that carry an id for a heading whose own id is not ours to use. */
export function idSpans(heading: Heading): Tag[] {
  const tags = heading.body.children.filter(isTag).filter(({children}) => children.length === 0)
  return tags.filter((node) => nameOf(node) === 'span' && getAttribute(node, 'id'))
}
