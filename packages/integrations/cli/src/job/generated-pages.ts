// With `--at auto`, ids and numbers suit a generator's page too. No plugin could see to that, as
// each step goes by its own options.

import {articleOf} from '@rehype-toc-kit/insert/internal'
import type {Heading, Page} from '@rehype-toc-kit/model/internal'
import {classesOf, getAttribute, isTag, nameOf} from '@rehype-toc-kit/model/internal'
import {targetsBefore} from '@rehype-toc-kit/slug/internal'
import type {Environment} from '@rehype-toc-kit/toc/internal'

export const forGeneratedPages: Pick<Environment, 'moreTargets' | 'isSection'> = {
  moreTargets: idsAround,
  isSection: (page, heading) => articleOf(page).sections.has(heading),
}

/** Where generators put an id other than on the heading: in it, before it, or on its section. */
function idsAround(page: Page, heading: Heading): string[] {
  const {node, parent} = heading
  const isSection =
    isTag(parent.node) &&
    [nameOf(parent.node), ...classesOf(parent.node)].includes('section') &&
    !parent.node.children.some((child) => child !== node && nameOf(child) === nameOf(node))
  const before = targetsBefore(page, heading).map((place) => place.node)
  return [...node.children, ...before, ...(isSection ? [parent.node] : [])]
    .filter(isTag)
    .filter((tag) => getAttribute(tag, 'href') === undefined)
    .flatMap((tag) => getAttribute(tag, 'id') ?? getAttribute(tag, 'name') ?? [])
}
