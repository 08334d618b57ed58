import {getAttribute} from '../tree/attributes.js'
import type {Tag} from '../tree/nodes.js'

/** `data-toc-verbatim` overrules our guesses: the element means just what it says. */
export function isVerbatim(node: Tag): boolean {
  return getAttribute(node, 'dataTocVerbatim') !== undefined
}
