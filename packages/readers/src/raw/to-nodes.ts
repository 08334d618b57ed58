// Making nodes of the drafts that are left.

import type {Node, Span, StandIn, TagSource} from '@rehype-toc-kit/model/internal'
import {asContent, asNode, splitWords} from '@rehype-toc-kit/model/internal'
import type {Element, ElementContent, Properties} from 'hast'
import {find, html, svg} from 'property-information'
import {decodeAttribute, decodeText} from '../references/decode.js'
import type {Draft, ElementDraft, LiteralDraft} from './drafts.js'
import {Reader} from './reader.js'
import type {Namespace, Tag} from './tags.js'
import {Tokenizer} from './tokenizer.js'

const commentSigns = /^<(?:!--(?:-?>$)?|[!/])?|(?:--!?)?>$/g
const readers = {html: readerIn('html'), svg: readerIn('svg'), math: readerIn('math')}
const unfilled: ElementContent[] = []

/** The children of `root`. It does not recurse, because a page may be of any depth. */
export function toNodes(root: ElementDraft): Node[] {
  const tokenizer = new Tokenizer()
  const drafts: ElementDraft[] = []
  const elements: Element[] = []

  const toNode = (draft: Draft, parent: Tag): Node => {
    if (draft.type === 'node') return draft.node
    if (draft.type !== 'element') return toLiteral(draft, parent)
    const element = toElement(draft, toProperties(draft.original ?? draft, tokenizer))
    drafts.push(draft)
    elements.push(element)
    return element
  }
  const childrenOf = (parent: ElementDraft): Node[] => {
    const backwards: Node[] = []
    for (let draft = parent.last; draft; draft = draft.previous) {
      backwards.push(toNode(draft, parent.tag))
    }
    parent.last = undefined
    return backwards.toReversed()
  }

  const result = childrenOf(root)
  for (let element = elements.pop(); element; element = elements.pop()) {
    element.children = asContent(childrenOf(drafts.pop() as ElementDraft))
  }
  return result
}

function toElement(draft: ElementDraft, properties: Properties): Element & {source: TagSource} {
  const {tag, raw, start, startTagEnd: end, endTag, spansNodes, needsEndTag} = draft
  const source = {raw, start, end, endTag, spansNodes, needsEndTag, changedAttributes: undefined}
  return {type: 'element', tagName: tag.name, properties, children: unfilled, source}
}

function toProperties(draft: ElementDraft, tokenizer: Tokenizer): Properties {
  const {tag, raw, start} = draft
  const properties: Properties = {}
  if (tokenizer.moveTo(raw.value, start).next() !== 'startTag') return properties
  const schema = tag.namespace === 'html' ? html : svg
  for (let index = 0; index < tokenizer.attributeCount; index++) {
    const {name, value: written} = tokenizer.attributeAt(index)
    const value = decodeAttribute(written)
    if (name === 'class') properties.className ??= splitWords(value)
    // Every object has these already, and `find` trips over them.
    else if (name === 'constructor' || name === '__proto__') continue
    else properties[find(schema, name).property] ??= value
  }
  return properties
}

function toLiteral({type, raw, start, end}: LiteralDraft, parent: Tag): Node & {source?: Span} {
  const source = {raw, start, end}
  if (type === 'unread') return asNode({type, value: '', source, read: readers[parent.holds]})
  if (type === 'ignored') return asNode({type, value: '', source})
  if (type === 'doctype') return {type, source}
  const written = raw.value.slice(start, end)
  if (type === 'comment') return {type, value: written.replace(commentSigns, ''), source}
  let value = type === 'cdata' ? written.slice(9, -3) : written
  if (type === 'text') value = decodeText(value)
  if (value.includes('\0')) {
    value = value.replaceAll('\0', parent.holds === 'html' && !parent.isRawText ? '' : '\uFFFD')
  }
  return {type: 'text', value, source}
}

function readerIn(namespace: Namespace): (this: StandIn) => Node[] {
  return function () {
    const reader = new Reader({readsAll: true}, namespace)
    if (this.source) reader.addRaw(this.source.raw, this.source.start, this.source.end)
    return toNodes(reader.finish())
  }
}
