// Where MDC's syntax and ours overlap.
import {
  type Element,
  headingTags,
  type Node,
  nameOf,
  onlyChild,
  type Root,
  text,
  textContent,
} from '@rehype-toc-kit/tree'
import {nodesIn} from './generator.js'

/** Make the tree say what the author meant. The result undoes what the page must not keep. */
export function readMdcSyntax(tree: Root): () => void {
  const components: Element[] = []
  for (const node of nodesIn(tree)) {
    if (node.type !== 'element') continue
    if (headingTags.has(node.tagName)) restoreSuffixes(node)
    if (node.tagName === 'p' && /^toc$/i.test(bracketed(onlyChild(node))))
      node.children = [text('[toc]')]
    // `::toc{depth=2}` is the author's own component, as `<Toc depth="2">` is in MDX.
    if (node.tagName === 'toc' && Object.keys(node.properties).length > 0) components.push(node)
  }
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
  return isBare && nameOf(node) === 'span' ? textContent(node) : ''
}
