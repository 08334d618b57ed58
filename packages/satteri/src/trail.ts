import type {Literal} from '@rehype-toc-kit/core'
import type {Context, HostNode} from './host.js'

/** The way to the nodes worth reading, as child indexes: nodes do not outlast their pass. */
export interface Trail {
  children: Map<number, Trail>
  isWhole?: boolean
  data?: Literal['data']
}

export class Trails {
  readonly root: Trail = {children: new Map()}
  readonly #known = new Map<HostNode, Trail>()

  /** The trail that ends at `node`, laid as far as it is missing. */
  to(node: HostNode, context: Context): Trail {
    const known = this.#known.get(node)
    const parent = known ? undefined : context.parent(node)
    if (!parent) return known ?? this.root
    const {children} = this.to(parent, context)
    const index = context.indexOf(node) ?? 0
    const trail = children.get(index) ?? {children: new Map()}
    children.set(index, trail)
    this.#known.set(node, trail)
    return trail
  }
}
