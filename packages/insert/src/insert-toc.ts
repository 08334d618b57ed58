import {
  listedHeadings,
  outlineOf,
  type Page,
  type Step,
  toEntries,
} from '@rehype-toc-kit/model/internal'
import {type Levels, toLevels, toNodes} from '@rehype-toc-kit/options'
import {ensureIds} from '@rehype-toc-kit/slug/internal'
import {copyNodes, type Element} from '@rehype-toc-kit/tree'
import {frame} from './frame.js'
import {createList} from './list.js'
import {findMarkers} from './markers.js'
import type {InsertOptions} from './options.js'
import {placeLists} from './place.js'

/** Stands between a place for a list and the list of the page's own headings. */
export type ListHook = (
  page: Page,
  request: {options: InsertOptions; levels: Levels},
  createOwn: () => Element | undefined,
) => Element | undefined

/** Put the list in the page. */
export function insertStep(given: InsertOptions, hook?: ListHook): Step {
  const levels = toLevels(given)

  return (page) => {
    ensureIds(page)
    const options = {...given, ...page.overrides}
    const {minEntries = 1, render, at, under} = options
    const listed = listedHeadings(page, levels)

    const createOwn = (): Element | undefined => {
      if (listed.length < Math.max(minEntries, 1)) return undefined
      const sections = outlineOf(page, levels)
      const list = render
        ? copyNodes(toNodes(render(toEntries(page, sections)), 'render'))
        : [createList(page, sections, options)]
      return list.length > 0 ? frame(list, options) : undefined
    }
    const create = hook ? () => hook(page, {options, levels}, createOwn) : createOwn
    placeLists(page, {markers: findMarkers(page), listed, create, at, under})
  }
}
