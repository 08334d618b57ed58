// Where MDC's syntax and ours overlap.

import {type Node, nameOf, onlyChild, text} from '@rehype-toc-kit/model/internal'
import type {Element, Root} from 'hast'
import {headingRank} from 'hast-util-heading-rank'
import {toString} from 'hast-util-to-string'
import {visit} from 'unist-util-visit'

/** Make the tree say what the author meant. The result undoes what the page must not keep. */
export function readMdcSyntax(tree: Root): () => void {
  const components: Element[] = []
  visit(tree, 'element', (node) => {
    if (headingRank(node)) restoreSuffixes(node)
    if (node.tagName === 'p' && /^toc$/i.test(bracketed(onlyChild(node))))
      node.children = [text('[toc]')]
    // `::toc{depth=2}` is the author's own component, as `<Toc depth="2">` is in MDX.
    if (node.tagName === 'toc' && Object.keys(node.properties).length > 0) components.push(node)
  })
  for (const node of components) node.tagName = 'own-toc'
  return () => {
    for (const node of components) node.tagName = 'toc'
  }
}

/** MDC makes a `span` of `[words]`. */
function restoreSuffixes({children}: Element): void {
  for (let index = children.length - 1; index > 0; index--) {
    const node = children[index] as Node
    if (node.type === 'text' && /^\s*(\{[#.][^{}]*\})?\s*$/.test(node.value)) continue
    const words = bracketed(node)
    if (!/^(!toc( tree)?|#\p{L}\S*)$/iu.test(words)) return
    children[index] = text(`[${words}]`)
  }
}

function bracketed(node: Node | undefined): string {
  const isBare = node?.type === 'element' && Object.keys(node.properties).length === 0
  return isBare && nameOf(node) === 'span' ? toString(node) : ''
}
