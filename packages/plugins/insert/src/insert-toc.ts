import type {Branch, Heading, Levels, Page, Step} from '@rehype-toc-kit/model/internal'
import {
  copyNodes,
  element,
  levelsFor,
  listedHeadings,
  sectionsOf,
  toEntries,
  toLevels,
  toNodes,
} from '@rehype-toc-kit/model/internal'
import {ensureIds} from '@rehype-toc-kit/slug/internal'
import type {Element} from 'hast'
import {articleOf} from './auto/article.js'
import {frame} from './list/frame.js'
import {hasEnoughEntries, type InsertOptions} from './list/options.js'
import {createList} from './list/page-list.js'
import {findMarkers, type Marker} from './markers/markers.js'
import {selectHeadings} from './markers/selection.js'
import {levelsOf} from './markers/wishes.js'
import {type Placement, placeLists} from './place.js'

/** For a page whose outline is not yet whole. */
export interface ListHook {
  /** `own` are the page's headings at these levels, before a marker narrows them to its section. */
  create(
    page: Page,
    request: {options: InsertOptions; levels: Levels; own: Heading[]; marker: Marker | undefined},
    createOwn: () => Element | undefined,
  ): Element | undefined
  place?(page: Page, placement: Placement): Placement
}

/** Put the list in the page. */
export function insertStep(given: InsertOptions, hook?: ListHook): Step {
  const levels = toLevels(given)

  return (page) => {
    ensureIds(page)
    const options = {...given, ...page.overrides}
    const {at, under} = options
    const isInText = (heading: Heading): boolean =>
      at !== 'auto' || articleOf(page).sections.has(heading)
    const listed = listedHeadings(page, levels).filter(isInText)
    const markers = findMarkers(page)
    const selections = selectHeadings(page, markers, listed, isInText)

    const create = (branch?: Branch, marker?: Marker): Element | undefined => {
      const {wishes = {}} = marker ?? {}
      const {atItsLevels = listed, headings = listed, above} = selections.get(marker) ?? {}
      const ordered = page.overrides.ordered ?? ('dataTocOrdered' in wishes || options.ordered)
      const request = {
        options: marker
          ? {...options, ordered, ariaLabel: above?.value || options.ariaLabel}
          : options,
        levels: levelsOf(wishes) ?? levelsFor(page, levels),
        own: atItsLevels,
        marker,
      }
      const createOwn = (): Element | undefined =>
        createToc(page, headings, request.options, branch)
      let list = hook ? hook.create(page, request, createOwn) : createOwn()
      // Without a trace of this marker, the next run would give the page a whole list.
      if (headings !== listed && hasEnoughEntries(listed.length, options)) {
        list ??= element('div', {dataToc: 'generated', hidden: true}, [])
      }
      if (list) Object.assign(list.properties, wishes)
      return list
    }
    const placement = {markers, listed, create, at, under}
    placeLists(page, hook?.place?.(page, placement) ?? placement)
  }
}

function createToc(
  page: Page,
  headings: Heading[],
  options: InsertOptions,
  branch: Branch | undefined,
): Element | undefined {
  const {render} = options
  if (!hasEnoughEntries(headings.length, options)) return undefined
  const sections = sectionsOf(page, headings)
  const list = render
    ? copyNodes(toNodes(render(toEntries(page, sections)), 'render'))
    : [createList(page, sections, options, branch)]
  return list.length > 0 ? frame(list, options) : undefined
}
