import {
  copyNodes,
  type Element,
  ensureIds,
  findMarkers,
  listedHeadings,
  outlineOf,
  type Page,
  toEntries,
  toLevels,
  toNodes,
} from '@rehype-toc-kit/core'
import {frame} from './frame.js'
import {createList} from './list.js'
import type {InsertOptions} from './options.js'
import {placeLists} from './place.js'

/** Put the list in the page. */
export function insertStep(given: InsertOptions): (page: Page) => void {
  const levels = toLevels(given)

  return (page) => {
    ensureIds(page)
    const options = {...given, ...page.overrides}
    const {minEntries = 1, render, at, under} = options
    const listed = listedHeadings(page, levels)

    const create = (): Element | undefined => {
      if (listed.length < Math.max(minEntries, 1)) return undefined
      const sections = outlineOf(page, levels)
      const list = render
        ? copyNodes(toNodes(render(toEntries(page, sections)), 'render'))
        : [createList(page, sections, options)]
      return list.length > 0 ? frame(list, options) : undefined
    }
    placeLists(page, {markers: findMarkers(page), listed, create, at, under})
  }
}
