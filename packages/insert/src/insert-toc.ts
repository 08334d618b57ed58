import {listedHeadings, outlineOf, type Step, toEntries} from '@rehype-toc-kit/model/internal'
import {toLevels, toNodes} from '@rehype-toc-kit/options'
import {ensureIds} from '@rehype-toc-kit/slug/internal'
import {copyNodes, type Element} from '@rehype-toc-kit/tree'
import {frame} from './frame.js'
import {createList} from './list.js'
import {findMarkers} from './markers.js'
import type {InsertOptions} from './options.js'
import {placeLists} from './place.js'

/** Put the list in the page. */
export function insertStep(given: InsertOptions): Step {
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
