import type {Branch, Heading, Page} from '@rehype-toc-kit/model/internal'
import {insertBeside, markUnshown, releaseTocIds, tidy} from '@rehype-toc-kit/model/internal'
import type {Element} from 'hast'
import {autoPlace} from './auto/auto.js'
import type {InsertOptions} from './list/options.js'
import type {Marker} from './markers/markers.js'
import {closePairs, removeOldLists} from './markers/pairs.js'
import {replaceMarker} from './markers/replace-marker.js'
import {isBox} from './spots/column.js'
import {edgeOf, isTitleBlock, type Spot, spotAt} from './spots/spots.js'

export interface Placement extends Pick<InsertOptions, 'at' | 'under'> {
  markers: Marker[]
  listed: Heading[]
  /** Takes the place of `at`. */
  spot?: Spot
  /** Builds a fresh list to stand in `branch`. Where it gives none, the marker is only removed. */
  create(branch?: Branch, marker?: Marker): Element | undefined
}

/** Give each marker a list; on a page without one, put a list where the options say. */
export function placeLists(page: Page, placement: Placement): void {
  const {markers, create} = placement
  releaseTocIds(page)
  for (const [marker, oldLists] of closePairs(page, markers)) {
    const list = create(marker.place.parent, marker)
    if (list && oldLists.length > 0) removeOldLists(page, marker, oldLists)
    replaceMarker(page, marker, list)
  }
  const spot = markers.length === 0 && findSpot(page, placement)
  const list = spot && create(spot.place.parent)
  if (list) insertBeside(page, spot.place, spot.side, list)
}

function findSpot(page: Page, {listed, at = 'top', under, spot}: Placement): Spot | undefined {
  const wanted = under && tidy(under).toLowerCase()
  const above = wanted && page.headings.find(({text}) => text.toLowerCase() === wanted)
  if (above) return spotAt(page, above, 'after')
  const [first] = listed
  if (spot || at === 'marker') return spot
  if (at === 'auto') return autoPlace(page, listed)
  if (at === 'before-headings' && first) return spotAt(page, first, 'before', isBox)
  if (at === 'after-title') {
    const isUnshown = markUnshown(page)
    const title = page.headings.find(({depth, parent}) => depth === 1 && !isUnshown(parent))
    if (title) return spotAt(page, title, 'after', isTitleBlock)
  }
  return edgeOf(page, at === 'bottom' ? at : 'top', listed)
}
