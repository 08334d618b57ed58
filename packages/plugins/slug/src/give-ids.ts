import type {Heading, Page, Section, Step} from '@rehype-toc-kit/model/internal'
import {isIdFree, nest, parseSuffix, rescan, uniqueId} from '@rehype-toc-kit/model/internal'
import {addAliases, claimId, reserveAliases} from './aliases.js'
import {assignIds, hasIds} from './assign-ids.js'
import {addGithubAliases, githubIdsOf} from './github-links.js'
import {type IdRules, idRulesOf} from './id-rules.js'
import type {SlugOptions} from './options.js'
import {applyScope, reserveUnscoped} from './scope.js'
import {rehypeSlugs, slugOf} from './styles.js'
import {type MoreTargets, preferOwnTargets} from './targets.js'
import {warnOfUnreadSuffix} from './written/near-miss.js'
import {closeOpenTargets} from './written/open-targets.js'
import {readIdLines, readIdSuffixes} from './written/written-ids.js'

/** Give an id to each heading in the content root that lacks one. */
export function slugStep(options: SlugOptions, moreTargets?: MoreTargets): Step {
  const {style, prefix = '', reserved = [], nested = false, explicit = true, scope} = options
  const isPlainSlug = (style ?? 'github') === 'github' && !nested
  const rules: IdRules = {style, scope: scope ?? '', isExplicit: explicit}

  return (page) => {
    for (const id of [reserved].flat()) page.notes.reservedIds.add(id)
    Object.assign(idRulesOf(page.file), rules)
    closeOpenTargets(page)
    if (explicit) readIdLines(page)
    // A prefix guards against DOM clobbering, which an id without it would undo.
    const githubIds = explicit && !prefix ? githubIdsOf(page, isPlainSlug) : undefined
    const oldSlugs = style === 'rehype-slug' ? rehypeSlugs(page) : undefined
    if (explicit) readSuffixes(page, options.commentIds)

    const generated = scope ? new Set<string>() : undefined
    giveIds(page, moreTargets, () => {
      const parents = nested ? new Map(nest(page.headings).flatMap(parentsOf)) : undefined
      const oldIds = oldSlugs && !nested ? claim(page, oldSlugs, prefix) : undefined
      assignIds(page, nested ? page.headings : inOrderOfClaim(page), (heading) => {
        const slug = oldSlugs?.get(heading) || slugOf(heading, style)
        const parent = parents?.get(heading)?.id
        const stem = parent?.startsWith(prefix) ? parent.slice(prefix.length) : parent
        const id =
          oldIds?.get(heading) ?? claimId(page, heading, prefix + (stem ? `${stem}-${slug}` : slug))
        generated?.add(id)
        return id
      })
    })
    if (githubIds) addGithubAliases(page, githubIds)
    if (scope && generated) {
      applyScope(page, scope, generated)
      rescan(page)
      findIds(page, moreTargets)
    }
  }
}

/** Give the default ids, unless a step has given ids already. */
export function ensureIds(page: Page): void {
  if (hasIds(page)) return
  closeOpenTargets(page)
  findIds(page)
}

function findIds(page: Page, moreTargets?: MoreTargets): void {
  if (idRulesOf(page.file).isExplicit) readIdLines(page)
  // A suffix on a heading that has an id was left there on purpose, by `explicit: false`.
  const bare = page.headings.filter(({ownId}) => !ownId)
  const githubIds = githubIdsOf(page, true)
  readIdSuffixes(page, bare)
  giveIds(page, moreTargets, () => assignIds(page, inOrderOfClaim(page)))
  if (githubIds) addGithubAliases(page, githubIds)
}

function giveIds(page: Page, moreTargets: MoreTargets | undefined, assign: () => void): void {
  reserveUnscoped(page)
  reserveAliases(page)
  assign()
  preferOwnTargets(page, moreTargets)
  addAliases(page)
}

/** Of two headings with one slug, the one that comes first here gets it without a number. */
function inOrderOfClaim({headings}: Page): Heading[] {
  const late = headings.filter(({yieldsToTwin}) => yieldsToTwin)
  return late.length > 0 ? [...headings.filter((one) => !one.yieldsToTwin), ...late] : headings
}

function readSuffixes(page: Page, readsComments = false): void {
  for (const heading of readsComments ? page.headings : []) {
    if (!heading.suffix?.id) heading.suffix = parseSuffix(page, heading, true)
  }
  readIdSuffixes(page, page.headings)
  for (const heading of page.headings) warnOfUnreadSuffix(page, heading)
}

/** Take the old ids first, so that a heading that has to move cannot take another's. */
function claim(page: Page, slugs: Map<Heading, string>, prefix: string): Map<Heading, string> {
  const ids = new Map<Heading, string>()
  for (const [heading, slug] of slugs) {
    const id = prefix + slug
    if (id && isIdFree(page, id)) ids.set(heading, uniqueId(page, id))
  }
  return ids
}

function parentsOf({heading, children}: Section): Array<[Heading, Heading]> {
  return children.flatMap((child) => [[child.heading, heading], ...parentsOf(child)])
}
