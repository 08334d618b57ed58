import type {Heading, Page} from '../model.js'

/** A heading as its author wrote it; empty where the host keeps no source or no positions. */
export function sourceOf(page: Page, heading: Heading): string {
  const {position} = heading.node
  if (position?.start.offset === undefined) return ''
  page.sourceText ??= page.file.toString()
  return page.sourceText.slice(position.start.offset, position.end.offset)
}
