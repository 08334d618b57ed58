// Giving each use of a partial ids of its own.
import {planFromToc} from './docusaurus.js'
import type {Imports, Module, Plan} from './plan.js'
import {follower} from './references.js'

/** The page, or one use of a partial in it. A partial gets its own as the prop `_toc`. */
export interface Scope {
  plan: Plan
  /** One for each use in the plan; none for a module that was compiled without `partials`. */
  uses: Array<Scope | undefined>
  /** What each id in it, or in the partials below it, gains on this page. */
  suffixes: Map<string, string>
  /** What each of its numbered headings shows on this page. */
  numbers: string[]
  follow(value: string, attribute: string): string
}

export function resolveScopes(json: string, imports: Imports): Scope {
  const scopes: Scope[] = []
  const open = (plan: Plan, imports: Imports, above: Module[]): Scope => {
    const suffixes = new Map<string, string>()
    const scope: Scope = {
      plan,
      uses: [],
      numbers: [],
      suffixes,
      follow: follower(suffixes, plan.hrefPrefix),
    }
    scopes.push(scope)
    for (const item of plan.items) {
      if ('entry' in item) continue
      const [specifier = '', used = {}] = imports[item.module] ?? []
      // A file may use itself, under a condition.
      const inner = !above.includes(used) && planOf(used, specifier, plan)
      scope.uses.push(inner ? open(inner, used._tocImports ?? [], [...above, used]) : undefined)
    }
    return scope
  }
  const page = open(JSON.parse(json), imports, [])
  giveSuffixes(scopes)
  // A link may point into a partial that its own file uses.
  for (const {uses, suffixes} of scopes.toReversed()) {
    for (const [id, suffix] of uses.flatMap((use) => [...(use?.suffixes ?? [])])) {
      if (!suffixes.has(id)) suffixes.set(id, suffix)
    }
  }
  return page
}

/** The page comes first. Free ids go before any that must move, which could otherwise take them. */
function giveSuffixes(scopes: Scope[]): void {
  const taken = new Set(scopes[0]?.plan.reserved)
  for (const {plan, suffixes} of scopes) {
    for (const id of plan.ids) if (!taken.has(id)) suffixes.set(id, '')
    for (const id of [...plan.ids, ...plan.fixed]) taken.add(id)
  }
  const counts = new Map<string, number>()
  for (const {plan, suffixes} of scopes) {
    for (const id of plan.ids.filter((id) => !suffixes.has(id))) {
      let count = counts.get(id) ?? 0
      while (taken.has(`${id}-${++count}`));
      counts.set(id, count)
      taken.add(`${id}-${count}`)
      suffixes.set(id, `-${count}`)
    }
  }
}

function planOf(module: Module, specifier: string, user: Plan): Plan | undefined {
  let cause = 'was compiled without `partials: true`: give every .mdx and .md file the same plugins'
  try {
    const plan = module._tocPlan ?? module.frontmatter?.tocPlan
    if (typeof plan === 'string') return JSON.parse(plan)
    const inDocusaurus = planFromToc(module.toc, user)
    if (inDocusaurus) return inDocusaurus
  } catch {
    cause = 'imports the page that uses it: move what they share to a third file'
  }
  console.warn(`rehype-toc-kit: the headings of '${specifier}' are not listed, because it ${cause}`)
  return undefined
}
