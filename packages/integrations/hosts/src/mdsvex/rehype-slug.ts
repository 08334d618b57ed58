// mdsvex gives no ids, so most sites have published those of rehype-slug.
import {bareSlug, numberRepeats} from '@rehype-toc-kit/slug/internal'
import type {Nodes, Root} from 'hast'
import {headingRank} from 'hast-util-heading-rank'
import {toString} from 'hast-util-to-string'
import {visit} from 'unist-util-visit'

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
