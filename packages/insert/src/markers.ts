import type {Branch, Page, Place} from '@rehype-toc-kit/model/internal'
import {inlineContent, markInside} from '@rehype-toc-kit/model/internal'
import type {Node, Parent, Tag} from '@rehype-toc-kit/tree'
import {
  blockTags,
  getAttribute,
  headingTags,
  headTags,
  isBlank,
  isTag,
  leadingText,
  nameOf,
  onlyChild,
  textContent,
  wordSet,
} from '@rehype-toc-kit/tree'

export interface Marker {
  /** In lower case: `[[toc]]`, `[toc]`, `[[_toc_]]`, `<toc>`, `comment`, `{:toc}`, `data-toc`… */
  syntax: string
  /** What the list takes the place of. */
  place: Place
  /** A parser put later siblings inside it. */
  holdsContent: boolean
}

const blockHolders = wordSet(`article aside blockquote body center dd details dialog div fieldset
  figure footer form header html li main nav section td th toc`)
const codeTags = wordSet('code kbd pre samp tt')
const textMarker = /^\s*(\[\[toc\]\]|\[toc\]|\[\[_toc_\]\])\s*$/i
const listMarker = /\n[ \t]*\{:\s*toc(?:\s[^{}\n]*)?\}[ \t]*(?:\r?\n|$)/i

/** The candidates that stand alone, outside code. */
export function findMarkers(page: Page): Marker[] {
  const found = page.candidates.flatMap((candidate) => {
    const syntax = page.earlierTocs.has(candidate.node) ? 'earlier' : syntaxOf(candidate.node, page)
    return syntax ? [{candidate, syntax}] : []
  })
  if (found.length === 0) return []
  const isBarred = markInside(page, (node) => {
    const name = nameOf(node)
    if (name === 'a') return getAttribute(node, 'href') !== undefined
    return codeTags.has(name) || headingTags.has(name) || page.earlierTocs.has(node)
  })
  const markers: Marker[] = []
  for (const {candidate, syntax} of found) {
    const {node, parent} = candidate
    const isEarlier = syntax === 'earlier'
    if (!parent || (!isEarlier && isBarred(parent))) continue
    const holdsContent = (syntax === '<toc>' || syntax === 'data-toc') && hasContent(node)
    if (nameOf(parent.node) === 'p' && !holdsContent && onlyChild(parent.node) === node) {
      markers.push({syntax, place: parent as Place, holdsContent})
    } else if (isEarlier || syntax === '{:toc}' || standsAlone(candidate, parent, holdsContent)) {
      markers.push({syntax, place: candidate, holdsContent})
    }
  }
  return markers
}

/** How far kramdown's `{:toc}` line reaches into the leading text of a list item; 0 without one. */
export function listMarkerLength(item: Tag): number {
  const match = listMarker.exec(leadingText(inlineContent(item)))
  return match ? match.index + match[0].length : 0
}

function syntaxOf(node: Node, page: Page): string | undefined {
  if (!isTag(node)) {
    if (node.type === 'text') return textMarker.exec(node.value)?.[1]?.toLowerCase()
    const shape = node.type === 'comment' ? /^\s*toc\s*$/i : /^\s*\/\*\s*toc\s*\*\/\s*$/i
    return shape.test(node.value) ? 'comment' : undefined
  }
  const name = nameOf(node)
  if (name === 'nav') return 'data-toc'
  if (name === 'li') return listMarkerLength(node) > 0 ? '{:toc}' : undefined
  if (name === 'p')
    return textMarker.exec(node.children.map(toMarkdown).join(''))?.[1]?.toLowerCase()
  // A `<Toc>` that takes props or is imported is the author's own component.
  const isComponent =
    node.type !== 'element' &&
    (node.attributes.length > 0 || page.readers?.definesName(page.modules, name))
  return isComponent ? undefined : '<toc>'
}

/** Enough Markdown to see `[[_TOC_]]` again. */
function toMarkdown(node: Node): string {
  if (node.type === 'text') return node.value
  return nameOf(node) === 'em' ? `_${textContent(node)}_` : '\0'
}

function hasContent(node: Node): boolean {
  return isTag(node) && !node.children.every(isBlank)
}

function standsAlone({node, index}: Place, parent: Branch, holdsContent: boolean): boolean {
  if (isTag(node) && (blockTags.has(nameOf(node)) || node.type === 'mdxJsxFlowElement')) return true
  if (!canHoldBlock(parent.node)) return false
  const siblings = parent.node.children
  const isClearAfter =
    holdsContent && isTag(node) ? isLineEdge(node.children, -1, 1) : isLineEdge(siblings, index, 1)
  return isClearAfter && isLineEdge(siblings, index, -1)
}

/** Whether no prose shares a line with `nodes[index]` on that side. */
function isLineEdge(nodes: Node[], index: number, step: 1 | -1): boolean {
  for (let at = index + step; at >= 0 && at < nodes.length; at += step) {
    const node = nodes[at] as Node
    if (node.type === 'element') {
      const name = node.tagName
      return blockTags.has(name) || headTags.has(name) || /^(toc|br|head|.+-.+)$/.test(name)
    }
    if (node.type !== 'text') return node.type !== 'mdxJsxTextElement'
    const {value} = node
    const gap = step === 1 ? value.replace(/\S.*/s, '') : value.slice(value.trimEnd().length)
    if (gap.includes('\n')) return true
    if (gap !== value) return false
  }
  return true
}

export function canHoldBlock(node: Parent): boolean {
  const name = nameOf(node)
  if (node.type === 'root' || blockHolders.has(name) || name.includes('-')) return true
  return node.type === 'mdxJsxFlowElement' && !/^[a-z]/.test(name)
}
