// mdsvex gives no ids, so most sites have published those of rehype-slug.
import {isRecord} from '@rehype-toc-kit/model/internal'
import {bareSlug} from '@rehype-toc-kit/slug/internal'
import type {Nodes, Root} from 'hast'
import {headingRank} from 'hast-util-heading-rank'
import {toString} from 'hast-util-to-string'
import {visit} from 'unist-util-visit'
import {numberRepeats} from '../shared/keep-ids.js'

/** The options of rehype-slug, if the processor runs it after `plugin`. */
export function laterRehypeSlug(processor: unknown, plugin: unknown): {prefix: string} | undefined {
  const {attachers = []} = (processor ?? {}) as {attachers?: Array<[{name?: string}, unknown?]>}
  const later = attachers.slice(attachers.findIndex(([attacher]) => attacher === plugin) + 1)
  const entry = later.find(([attacher]) => attacher.name === 'rehypeSlug')
  return entry && {prefix: String((isRecord(entry[1]) && entry[1].prefix) || '')}
}

/** The ids that rehype-slug would give, were we not there. */
export function rehypeSlugIds(tree: Root, prefix: string): Map<Nodes, string> {
  const ids = new Map<Nodes, string>()
  const numbered = numberRepeats()
  visit(tree, 'element', (node) => {
    if (headingRank(node) && !node.properties.id) {
      ids.set(node, prefix + numbered(bareSlug(toString(node))))
    }
  })
  return ids
}
