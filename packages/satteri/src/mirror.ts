import {isTag, type Node, type Parent, type Root} from '@rehype-toc-kit/tree'
import type {Context, HostNode} from './host.js'
import type {Trail} from './trail.js'

type AnyNode = Node | Root

interface Origin {
  node: AnyNode
  /** The copy's children and attributes before any step ran. */
  children: Node[] | undefined
  attributes: unknown
}

const wholeTrail: Trail = {children: new Map(), isWhole: true}

const unread = (node: Parent): Node => ({type: 'unread', value: '', read: () => node.children})

/** A copy of Sätteri's read-only tree for the steps to edit, and the way back. */
export class Mirror {
  readonly tree: Root
  readonly #origins = new Map<AnyNode, Origin>()

  constructor(root: HostNode, trail: Trail) {
    this.tree = this.#copy(root as Root, trail) as Root
    // The list grows as we go, so that a deep page needs no recursion.
    const parents: Array<[Parent, Trail]> = [[this.tree, trail]]
    for (const [parent, {isWhole, children}] of parents) {
      const origin = this.#originOf(parent)
      origin.children = (origin.node as Parent).children.map((node, index) => {
        const inner = isWhole ? wholeTrail : children.get(index)
        const copy = this.#copy(node, inner) as Node
        if (inner && isTag(copy)) parents.push([copy, inner])
        return copy
      })
      parent.children = origin.children.slice()
    }
  }

  /** Make the same changes in Sätteri's tree. Nodes that did not change are not touched. */
  apply(context: Context): void {
    const parents: Parent[] = [this.tree]
    for (const parent of parents) this.#applyTo(parent, context, parents)
  }

  #applyTo(parent: Parent, context: Context, pending: Parent[]): void {
    const {node: host, children: before} = this.#originOf(parent)
    if (!before) return
    const gone = new Set(before)
    let added: HostNode[] = []
    for (const child of parent.children) {
      if (!gone.delete(child)) {
        added.push(this.#toContent(child))
        continue
      }
      const {node} = this.#originOf(child)
      if (added.length > 0) context.insertBefore(node, added)
      added = []
      if (!isTag(child)) {
        if (this.#isChanged(child)) context.replaceNode(node, child)
        continue
      }
      for (const [key, value] of this.#changedAttributes(child))
        context.setProperty(node, key, value)
      pending.push(child)
    }
    if (added.length > 0) context.appendChild(host, added)
    for (const child of gone) context.removeNode(this.#originOf(child).node)
  }

  #copy(node: AnyNode, trail: Trail | undefined): AnyNode {
    const {type, position} = node
    let copy: AnyNode
    if (type === 'element') {
      const {tagName, properties} = node
      copy = {type, tagName, properties: {...properties}, children: [unread(node)], position}
    } else if (type === 'mdxJsxFlowElement' || type === 'mdxJsxTextElement') {
      const {name, attributes} = node
      copy = {type, name, attributes, children: [unread(node)], position}
    } else if (type === 'root') {
      copy = {type, children: []}
    } else {
      copy = {type, value: (node as Exclude<Node, Parent>).value, position, data: trail?.data}
    }

    const attributes = 'attributes' in copy ? copy.attributes : undefined
    this.#origins.set(copy, {node, children: undefined, attributes})
    return copy
  }

  #changedAttributes(copy: Node): Array<[string, unknown]> {
    const {node, attributes} = this.#originOf(copy)
    if (copy.type === 'element' && node.type === 'element') {
      return Object.entries(copy.properties).filter(
        ([key, value]) => node.properties[key] !== value,
      )
    }
    if (!('attributes' in copy) || copy.attributes === attributes) return []
    const added = copy.attributes.filter((item) => !(attributes as unknown[]).includes(item))
    return added.map(({name = '', value}) => [name, value])
  }

  #isChanged(copy: Node): boolean {
    const origin = this.#origins.get(copy)
    if (!origin) return true
    if (!isTag(copy)) return copy.value !== (origin.node as typeof copy).value
    const {children: before} = origin
    if (this.#changedAttributes(copy).length > 0) return true
    if (!before) return false
    return (
      before.length !== copy.children.length ||
      copy.children.some((child, index) => child !== before[index] || this.#isChanged(child))
    )
  }

  /** A new node as Sätteri takes it. A node that only moved is handed back as it is. */
  #toContent(copy: Node): HostNode {
    if (!this.#isChanged(copy)) return this.#originOf(copy).node
    if (!isTag(copy)) return {type: copy.type, value: copy.value} as HostNode
    const content = {...copy, children: copy.children.map((child) => this.#toContent(child))}
    return content
  }

  #originOf(copy: AnyNode): Origin {
    return this.#origins.get(copy) as Origin
  }
}
