// Making nodes of the drafts that are left.
import {type Element, type Literal, type Node, splitWords} from '@rehype-toc-kit/tree'
import {decodeHTML, decodeHTMLAttribute} from 'entities/decode'
import type {Properties} from 'hast'
import {find, html, svg} from 'property-information'
import type {ElementDraft, LiteralDraft} from './drafts.js'
import {Reader} from './reader.js'
import type {Namespace, Tag} from './tags.js'
import {Tokenizer} from './tokenizer.js'

/** The children of `root`. It does not recurse, because a page may be of any depth. */
export function toNodes(root: ElementDraft): Node[] {
  const result = {children: [] as Node[]}
  const pending: Array<[ElementDraft, {children: Node[]}]> = [[root, result]]
  const backwards: Node[] = []
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [parent, node] = next
    for (let draft = parent.last; draft; draft = draft.previous) {
      if (draft.type === 'element') {
        const element = toElement(draft)
        if (draft.last) pending.push([draft, element])
        backwards.push(element)
      } else {
        backwards.push(draft.type === 'node' ? draft.node : toLiteral(draft, parent.tag))
      }
    }
    node.children = backwards.toReversed()
    backwards.length = 0
    parent.last = undefined
  }
  return result.children
}

function toElement(draft: ElementDraft): Element {
  const {tag, raw, start, startTagEnd: end, endTag, spansNodes, needsEndTag} = draft
  return {
    type: 'element',
    tagName: tag.name,
    properties: toProperties(draft.original ?? draft),
    children: [],
    source: {raw, start, end, endTag, spansNodes, needsEndTag, changedAttributes: undefined},
  }
}

function toProperties({tag, raw, start, startTagEnd}: ElementDraft): Properties {
  const properties: Properties = {}
  if (startTagEnd - start === tag.name.length + 2) return properties
  const tokenizer = new Tokenizer(raw.value, start)
  if (tokenizer.next() !== 'startTag') return properties
  for (const {name, value: given} of tokenizer.attributes()) {
    const value = given.includes('&') ? decodeHTMLAttribute(given) : given
    if (name === 'class') properties.className ??= splitWords(value)
    else if (name === 'href') properties.href ??= value
    else if (name === 'id') properties.id ??= value
    else properties[find(tag.namespace === 'html' ? html : svg, name).property] ??= value
  }
  return properties
}

function toLiteral({type, raw, start, end}: LiteralDraft, parent: Tag): Literal {
  const source = {raw, start, end}
  if (type === 'unread') return {type, value: '', source, read: readers[parent.holds]}
  if (type === 'ignored' || type === 'doctype') return {type, value: '', source}
  const written = raw.value.slice(start, end)
  if (type === 'comment') return {type, value: written.replace(commentSigns, ''), source}
  let value = type === 'cdata' ? written.slice(9, -3) : written
  if (type === 'text' && value.includes('&')) value = decodeHTML(value)
  if (value.includes('\0')) {
    value = value.replaceAll('\0', parent.holds === 'html' && !parent.isRawText ? '' : '\uFFFD')
  }
  return {type: 'text', value, source}
}

const commentSigns = /^<(?:!--(?:-?>$)?|[!/])?|(?:--!?)?>$/g

const readers = {html: readerIn('html'), svg: readerIn('svg'), math: readerIn('math')}

function readerIn(namespace: Namespace): (this: Literal) => Node[] {
  return function () {
    const reader = new Reader({readsAll: true}, namespace)
    if (this.source) reader.addRaw(this.source.raw, this.source.start, this.source.end)
    return toNodes(reader.finish())
  }
}
