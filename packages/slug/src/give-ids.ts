import type {Heading, Page, Section, Step} from '@rehype-toc-kit/model/internal'
import {isIdFree, nest, uniqueId} from '@rehype-toc-kit/model/internal'
import {assignIds, readIdLines, readIdSuffixes} from './assign-ids.js'
import type {SlugOptions} from './options.js'
import {rehypeSlugs, slugOf} from './styles.js'

/** Give an id to each heading in the content root that lacks one. */
export function slugStep(options: SlugOptions): Step {
  const {style, prefix = '', reserved = [], nested = false, explicit = true} = options

  return (page) => {
    for (const id of [reserved].flat()) page.notes.reservedIds.add(id)
    if (explicit) readIdLines(page)
    const oldSlugs = style === 'rehype-slug' ? rehypeSlugs(page) : undefined
    if (explicit) readIdSuffixes(page, page.headings)
    const parents = nested ? new Map(nest(page.headings).flatMap(parentsOf)) : undefined
    const oldIds = oldSlugs && !nested ? claim(page, oldSlugs, prefix) : undefined

    assignIds(page, page.headings, (heading) => {
      const slug = oldSlugs?.get(heading) || slugOf(heading, style)
      const parent = parents?.get(heading)?.id
      const stem = parent?.startsWith(prefix) ? parent.slice(prefix.length) : parent
      return oldIds?.get(heading) ?? uniqueId(page, prefix + (stem ? `${stem}-${slug}` : slug))
    })
  }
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
