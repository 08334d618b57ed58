import {element, type Node, text} from '@rehype-toc-kit/tree'

/** A number as it stands before a heading or a label; nothing for none. */
export function numberNodes(number: string | undefined): Node[] {
  return number ? [element('span', {className: ['toc-number']}, [text(number)]), text(' ')] : []
}
