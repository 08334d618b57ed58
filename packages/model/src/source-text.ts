import type {Tag} from '@rehype-toc-kit/tree'
import type {Page} from './model.js'
import {perScan} from './per-scan.js'

const sourceText = perScan(({file}) => file.toString())

/** An element as its author wrote it; empty where the host keeps no source or no positions. */
export function sourceOf(page: Page, node: Tag): string {
  const {position} = node
  if (position?.start.offset === undefined) return ''
  return sourceText(page).slice(position.start.offset, position.end.offset)
}
