import {type Heading, type Page, releaseTocIds} from '@rehype-toc-kit/model/internal'
import {type Element, tidy} from '@rehype-toc-kit/tree'
import type {Marker} from './markers.js'
import type {InsertOptions} from './options.js'
import {insertAtEdge, insertAtHeading, replaceMarker} from './placement.js'

export interface Placement extends Pick<InsertOptions, 'at' | 'under'> {
  markers: Marker[]
  listed: Heading[]
  /** Builds a fresh list. Where it gives none, the marker is only removed. */
  create(): Element | undefined
}

/** Give each marker a list; on a page without one, put a list where the options say. */
export function placeLists(page: Page, placement: Placement): void {
  const {markers, listed, create, at = 'top', under} = placement
  releaseTocIds(page)
  for (const marker of markers) replaceMarker(page, marker, create())
  if (markers.length > 0) return

  const wanted = under && tidy(under).toLowerCase()
  const above = wanted ? page.headings.find(({text}) => text.toLowerCase() === wanted) : undefined
  const list = above || at !== 'marker' ? create() : undefined
  if (!list) return

  const title = at === 'after-title' ? page.headings.find(({depth}) => depth === 1) : undefined
  const previous = above ?? title
  const [first] = listed
  if (previous) insertAtHeading(page, previous, 'after', list)
  else if (at === 'before-headings' && first) insertAtHeading(page, first, 'before', list)
  else insertAtEdge(page, at === 'bottom' ? 'bottom' : 'top', list)
}
