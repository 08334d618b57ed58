import type {Element} from 'hast'
import {mayBeAboutList} from '../guesses/markers.js'
import type {Literal} from '../tree/nodes.js'
import {roleOfTag} from './roles.js'

/**
 * For hosts where reading a node is costly: how much of this element or text a scan could need.
 * An element without such a node in it may be handed over without its content.
 */
export function needOf(node: Element | Literal): 'subtree' | 'node' | undefined {
  if (node.type !== 'element')
    return mayBeAboutList(node.value) || node.value.includes('{') ? 'node' : undefined
  const role = roleOfTag(node.tagName)
  if (role === 'heading') return 'subtree'
  const {id, name, href, dataToc} = node.properties
  if (dataToc !== undefined || String(href).includes('#')) return 'subtree'
  return role === 'marker' || node.tagName === 'base' || id !== undefined || name !== undefined
    ? 'node'
    : undefined
}
