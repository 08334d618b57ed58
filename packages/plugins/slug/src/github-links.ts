// A README's links are written for GitHub, whose id for a heading may not be ours.
import type {Heading, Page} from '@rehype-toc-kit/model/internal'
import {
  decodeFragment,
  descendants,
  isIdFree,
  isTag,
  textContent,
  toLink,
} from '@rehype-toc-kit/model/internal'
import {addAliasSpan} from './aliases.js'
import {bareSlug} from './github.js'
import {rehypeSlugs} from './styles.js'

/** The ids that GitHub would give, where they may differ from ours. Ask before suffixes are taken. */
export function githubIdsOf(page: Page, isPlainSlug: boolean): Map<Heading, string> | undefined {
  const mayDiffer = (heading: Heading): boolean => {
    if (heading.ownId) return false
    if (!isPlainSlug || heading.suffix) return true
    const written = textContent(heading.node)
    return written !== heading.text && bareSlug(written) !== bareSlug(heading.text)
  }
  // GitHub closes a heading that was left open, and its text would take in all that follows.
  if (page.allHeadings.some(({holdsHeading}) => holdsHeading)) return undefined
  return page.headings.some(mayDiffer) ? rehypeSlugs(page) : undefined
}

/** Give a heading its GitHub id too, where a link asks for that and nothing has it. */
export function addGithubAliases(page: Page, githubIds: Map<Heading, string>): void {
  const isFree = (heading: Heading): boolean => {
    const id = githubIds.get(heading)
    return Boolean(id) && isIdFree(page, id as string)
  }
  const headings = page.headings.filter(isFree)
  if (headings.length === 0) return
  const wanted = new Set<string>()
  for (const {node} of descendants(page.tree)) {
    const link = isTag(node) && toLink(page, node)
    if (link) wanted.add(decodeFragment(link.fragment))
  }
  for (const heading of headings) {
    const id = githubIds.get(heading) as string
    if (wanted.has(id)) addAliasSpan(page, heading, id)
  }
}
