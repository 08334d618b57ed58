import type {Tag} from '../tree/nodes.js'
import {perScan} from './state.js'
import type {Page} from './types.js'

const sourceText = perScan(({file}) => file.toString())

/** An element as its author wrote it; empty where the host keeps no source or no positions. */
export function sourceOf(page: Page, node: Tag): string {
  const {position} = node
  if (position?.start.offset === undefined) return ''
  return sourceText(page).slice(position.start.offset, position.end.offset)
}
