import type {Program} from 'estree'
import type {Element as HastElement, Properties} from 'hast'

export type Position = NonNullable<HastElement['position']>

/** A stretch of a `raw` node's text. */
export interface Span {
  raw: Literal
  start: number
  end: number
}

/** Where an element stands in raw HTML. The span itself is its start tag. */
export interface TagSource extends Span {
  endTag: Span | undefined
  /** It was still open at the end of its `raw` node, so it may hold that node's siblings. */
  spansNodes: boolean
  /** Not so for a void element, or one whose end tag stands in another parent. */
  needsEndTag: boolean
  changedAttributes: Map<string, string> | undefined
}

export interface Element {
  type: 'element'
  tagName: string
  properties: Properties
  children: Node[]
  position?: Position | undefined
  /** Set while the element stands in for raw HTML. */
  source?: TagSource
}

export interface JsxAttribute {
  type: string
  /** A spread has no name. */
  name?: string
  value?: string | {value: string} | null | undefined
}

export interface JsxElement {
  type: 'mdxJsxFlowElement' | 'mdxJsxTextElement'
  name: string | null
  attributes: JsxAttribute[]
  children: Node[]
  position?: Position | undefined
  source?: undefined
}

export interface Literal {
  type:
    | 'text'
    | 'comment'
    | 'doctype'
    | 'raw'
    | 'mdxFlowExpression'
    | 'mdxTextExpression'
    | 'mdxjsEsm'
    // Raw HTML that a browser ignores, such as a stray end tag.
    | 'ignored'
    // Content that no step has a use for.
    | 'unread'
    // A tag or comment that the end of the raw HTML cut short. Its value would close it.
    | 'unfinished'
  value: string
  data?: {estree?: Program | null | undefined; isTocExport?: boolean} | undefined
  position?: Position | undefined
  source?: Span | undefined
  /** A read-only copy of what an `unread` node stands for. */
  read?(): Node[]
}

export interface Root {
  type: 'root'
  children: Node[]
  position?: Position | undefined
  source?: undefined
}

export type Tag = Element | JsxElement
export type Parent = Tag | Root
export type Node = Tag | Literal

export function element(tagName: string, properties: Properties, children: Node[]): Element {
  return {type: 'element', tagName, properties, children}
}

export function text(value: string): Literal {
  return {type: 'text', value}
}

export function isTag(node: Node | Root): node is Tag {
  const {type} = node
  return type === 'element' || type === 'mdxJsxFlowElement' || type === 'mdxJsxTextElement'
}

export function isExpression(node: Node): node is Literal & {type: `mdx${string}Expression`} {
  return node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression'
}

/** The tag or component name; empty for other nodes. */
export function nameOf(node: Node | Root): string {
  if (node.type === 'element') return node.tagName
  return isTag(node) ? (node.name ?? '') : ''
}

export function isBlank(node: Node): boolean {
  if (node.type !== 'text') return node.type === 'ignored'
  return node.value === '\n' || !/\S/.test(node.value)
}

/** The index of the nearest node that is not white space, or one past the edge. */
export function neighbourIndex(nodes: Node[], from: number, step: 1 | -1): number {
  let index = from + step
  while (index >= 0 && index < nodes.length && isBlank(nodes[index] as Node)) index += step
  return index
}

/** The nearest node that is not white space. */
export function neighbourOf(nodes: Node[], from: number, step: 1 | -1): Node | undefined {
  const index = neighbourIndex(nodes, from, step)
  return index < 0 ? undefined : nodes[index]
}

/** The only child that is not white space. */
export function onlyChild(parent: Parent): Node | undefined {
  const {children} = parent
  const first = neighbourIndex(children, -1, 1)
  return neighbourIndex(children, first, 1) < children.length ? undefined : children[first]
}

/** What is in a tag, in a nested `root` (Shiki and Fumadocs leave those) or in an `unread` node. */
export function childrenOf(node: Node | Root): Node[] {
  return 'children' in node ? node.children : (node.read?.() ?? [])
}

/** A node and the way up from it. */
export interface Ancestry {
  node: Node | Root
  parent?: Ancestry | undefined
}

/** A node and all that is in it, in order. It does not recurse: a tree may be of any depth. */
export function descendants(top: Node | Root): Ancestry[] {
  const found: Ancestry[] = []
  const pending: Ancestry[] = [{node: top}]
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    found.push(parent)
    for (const node of childrenOf(parent.node).toReversed()) pending.push({node, parent})
  }
  return found
}

export function textContent(top: Node): string {
  return descendants(top).reduce(
    (all, {node}) => (node.type === 'text' ? all + node.value : all),
    '',
  )
}

/** What a comment says, in HTML's form or in MDX's. */
export function commentText(node: Node | undefined): string | undefined {
  if (node?.type === 'comment') return node.value.trim()
  return node && isExpression(node)
    ? /^\/\*(.*)\*\/$/s.exec(node.value.trim())?.[1]?.trim()
    : undefined
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/))
}

/** A deep copy, so that no node stands in a tree twice. Far faster than `structuredClone`. */
export function copyNodes(nodes: Node[]): Node[] {
  return nodes.map((node) => {
    if (node.type === 'text' || node.type === 'raw') return {type: node.type, value: node.value}
    if (node.type !== 'element') return structuredClone(node)
    const properties = {...node.properties}
    for (const key in properties) {
      const value = properties[key]
      if (Array.isArray(value)) properties[key] = [...value]
    }
    return {type: 'element', tagName: node.tagName, properties, children: copyNodes(node.children)}
  })
}

/** The text up to the first other node. Directive syntax splits `{:toc}` in three. */
export function leadingText(parent: Tag): string {
  let result = ''
  for (const child of parent.children) {
    if (child.type !== 'text') break
    result += child.value
  }
  return result
}
