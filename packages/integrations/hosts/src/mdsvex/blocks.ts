// Svelte's blocks, such as `{#if}…{/if}`, around headings and in them.
import type {Heading, Literal, Page} from '@rehype-toc-kit/model/internal'
import {readWithSuffix} from '@rehype-toc-kit/model/internal'
import type {Nodes} from 'hast'
import {visit} from 'unist-util-visit'
import {isLeftOut, leftOut, sourceOfExpression, toExpression, unknown} from './svelte-mask.js'

/** The names of the blocks that each node below `top` stands in. */
export function blocksIn(top: Nodes): Map<Nodes, string[]> {
  const blocks = new Map<Nodes, string[]>()
  let open: string[] = []
  visit(top, (node) => {
    const {sign, name = ''} = blockTagOf(node)
    if (sign === '#') open = [...open, name]
    else if (sign === '/') open = open.slice(0, -1)
    else if (open.length > 0) blocks.set(node, open)
  })
  return blocks
}

/** What stands in `{#key}` always shows. */
export function mayNotShow(blocks: string[] = []): boolean {
  return blocks.some((name) => name !== 'key')
}

/**
 * Only the running page knows what a block in a heading shows. So its words become expressions,
 * which the list follows and the entry leaves out.
 */
export function maskBlocksIn(page: Page, heading: Heading): void {
  const parts: Literal[] = []
  visit(heading.node, (node) => {
    if (node.type === 'text' || node.type === 'mdxTextExpression') parts.push(node)
  })
  if (heading.suffix?.isUnlisted || !parts.some((part) => blockTagOf(part).sign)) return

  const blocks = blocksIn(heading.node)
  const isUncertain = (part: Literal): boolean => mayNotShow(blocks.get(part))
  const hasOtherWords = parts.some(
    (part) => part.type === 'text' && part.value.trim() && !isUncertain(part),
  )
  // A heading that is all one block is named after its first branch.
  const secondBranch = parts.findIndex((part) => blockTagOf(part).sign === ':')
  const named = hasOtherWords ? 0 : secondBranch < 0 ? parts.length : secondBranch
  const masked = new Set<Nodes>(parts.slice(named).filter(isUncertain))
  // Where the list has to do without one tag of a block, it does without all, or Svelte would refuse it.
  const code = parts.some(isLeftOut) ? leftOut : unknown
  visit(heading.node, (node, index = 0, parent) => {
    if (parent && (masked.has(node) || blockTagOf(node).sign)) {
      parent.children[index] = toExpression(node as Literal, code)
    } else if (code === leftOut && node.type === 'mdxTextExpression') node.value = code
  })

  // The id is made of `text`, and is a URL: it keeps every word.
  const {text} = heading
  readWithSuffix(page, heading)
  heading.text = text
}

/** The sign and the name in `{#if x}`, `{:else}` or `{/if}`. */
function blockTagOf(node: Nodes): {sign?: string; name?: string} {
  return /^\{\s*(?<sign>[#:/])(?<name>\w+)/.exec(sourceOfExpression(node) ?? '')?.groups ?? {}
}
