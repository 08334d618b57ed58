import type {MdxModule} from '@rehype-toc-kit/model/internal'
import type {Context, HostNode} from './host.js'

/** The way to the nodes worth reading, as child indexes: nodes do not outlast their pass. */
export interface Trail {
  children: Array<Trail | undefined>
  isWhole?: boolean
  data?: MdxModule['data']
}

export class Trails {
  readonly root: Trail = {children: []}
  readonly #known = new Map<HostNode, Trail>()

  /** The trail that ends at `node`, laid as far as it is missing. */
  to(node: HostNode, context: Context): Trail {
    const missing: HostNode[] = []
    let trail = this.root
    for (let at: HostNode | undefined = node; at; at = context.parent(at)) {
      const known = this.#known.get(at)
      if (known) trail = known
      if (known || at.type === 'root') break
      missing.push(at)
    }
    for (const step of missing.reverse()) {
      const index = context.indexOf(step) ?? 0
      const next = trail.children[index] ?? {children: []}
      trail.children[index] = next
      this.#known.set(step, next)
      trail = next
    }
    return trail
  }
}
