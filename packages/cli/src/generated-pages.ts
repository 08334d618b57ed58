// With `--at auto`, ids and numbers suit a generator's page too. No plugin could see to that, as
// each step goes by its own options.
import {articleOf} from '@rehype-toc-kit/insert/internal'
import type {Heading, Page, Task} from '@rehype-toc-kit/model/internal'
import {targetsBefore} from '@rehype-toc-kit/slug/internal'
import {classesOf, getAttribute, isTag, nameOf} from '@rehype-toc-kit/tree'

export function forGeneratedPages({settings, run}: Task): Task {
  return {
    // `auto` looks at every link, and to read all at once is faster.
    settings: {...settings, readsAll: true},
    run(page) {
      page.notes.moreTargets = (heading) => idsAround(page, heading)
      page.notes.isSection = (heading) => articleOf(page).sections.has(heading)
      run(page)
    },
  }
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
