import type {Page} from '../model.js'
import type {Tag} from '../tree/nodes.js'

/** An element as its author wrote it; empty where the host keeps no source or no positions. */
export function sourceOf(page: Page, node: Tag): string {
  const {position} = node
  if (position?.start.offset === undefined) return ''
  page.sourceText ??= page.file.toString()
  return page.sourceText.slice(position.start.offset, position.end.offset)
}
