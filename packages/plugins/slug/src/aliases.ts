// An alias keeps an old URL alive, as an empty `span` in the heading.
import type {Heading, Page} from '@rehype-toc-kit/model/internal'
import {
  attach,
  element,
  getAttribute,
  isIdFree,
  orderOf,
  perScan,
  uniqueId,
  warn,
} from '@rehype-toc-kit/model/internal'
import {idRulesOf} from './id-rules.js'

/** A heading, or the id by which the front matter names one. */
type Target = Heading | string

const aliasesOf = perScan((page) => {
  const aliases: Array<[string, Target]> = []
  if (!idRulesOf(page.file).isExplicit) return aliases
  for (const heading of page.headings) {
    const names = getAttribute(heading.node, 'dataTocAliases')?.match(/[^\s,]+/g)
    if (names) for (const name of names) aliases.push([bare(name), heading])
  }
  for (const [name, id] of Object.entries(page.overrides.aliases ?? {})) {
    if (bare(name) !== bare(String(id))) aliases.push([bare(name), bare(String(id))])
  }
  return aliases
})

/** The aliases that wait for their `span`. */
const reservedOf = perScan(() => new Map<string, Target>())

/** Keep generated ids off the aliases. */
export function reserveAliases(page: Page): void {
  for (const [alias, target] of aliasesOf(page)) {
    if (isIdFree(page, alias)) reservedOf(page).set(uniqueId(page, alias), target)
  }
}

/** Like `uniqueId`, but a heading that has its old title again gets its old id back. */
export function claimId(page: Page, heading: Heading, id: string): string {
  if (isIdFree(page, id) || reservedOf(page).get(id) !== heading) return uniqueId(page, id)
  reservedOf(page).delete(id)
  return id
}

export function isAlias(page: Page, id: string | undefined): boolean {
  return aliasesOf(page).some(([alias]) => id === idRulesOf(page.file).scope + alias)
}

/** Call it once the headings have ids. */
export function addAliases(page: Page): void {
  for (const [alias, target] of aliasesOf(page)) {
    const heading = resolve(page, target)
    if (!heading) {
      const reason = `The alias '${alias}' names '${target}', but no heading has that id: correct it`
      warn(page, 'alias', reason)
    } else if (reservedOf(page).delete(alias)) {
      page.ids.set(alias, heading.order)
      attach(page, heading, 'prepend', element('span', {id: alias}, []))
    } else if (headingWith(page, alias) !== heading) {
      const reason = `The alias '${alias}' is taken on this page: remove it or the other id`
      warn(page, 'alias', reason, heading.node)
    }
  }
}

/** After a second renaming, one alias names another. */
function resolve(page: Page, start: Target): Heading | undefined {
  const passed = new Set<string>()
  let target: Target | undefined = start
  while (typeof target === 'string' && !passed.has(target)) {
    passed.add(target)
    target = headingWith(page, target) ?? reservedOf(page).get(target)
  }
  return typeof target === 'string' ? undefined : target
}

function headingWith(page: Page, wanted: string): Heading | undefined {
  const wantedOrder = orderOf(page, wanted)
  const scoped = idRulesOf(page.file).scope + wanted
  return page.headings.find(
    ({id, order}) => order === wantedOrder || id === wanted || id === scoped,
  )
}

/** People copy these from URLs. */
function bare(name: string): string {
  return name.replace(/^#/, '')
}
