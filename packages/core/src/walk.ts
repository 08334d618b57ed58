import type {Element as HastElement} from 'hast'
import {headingRank} from 'hast-util-heading-rank'
import {isEarlierToc, mayBeListMarker, mayBeTextMarker} from './markers.js'
import type {Branch, Findings, Heading, Place} from './model.js'
import type {ScanSettings} from './options/shared.js'
import {parseRaw} from './raw/parse.js'
import {getAttribute} from './tree/attributes.js'
import type {Literal, Node, Parent, Root, Tag} from './tree/nodes.js'

type Role =
  | 'heading'
  | 'link'
  | 'reference'
  | 'control'
  | 'paragraph'
  | 'item'
  | 'container'
  | 'list'
  | 'marker'
  | 'inert'

const tagsByRole: Record<Role, string> = {
  heading: 'h1 h2 h3 h4 h5 h6',
  link: 'a',
  reference: 'area base',
  control: 'button input label select',
  paragraph: 'p',
  item: 'li',
  container: 'article aside blockquote body center details div footer header html main nav section',
  list: 'ol ul',
  marker: 'toc',
  inert: 'iframe script style template textarea xmp',
}

const roles = new Map(
  Object.entries(tagsByRole).flatMap(([role, tags]) =>
    tags.split(' ').map((tag) => [tag, role as Role] as const),
  ),
)

/** An ancestor of the node in hand. Frames are reused, one for each depth. */
interface Frame {
  node: Parent
  /** The next child to look at. */
  next: number
  branch: Branch | undefined
  heading: Heading | undefined
  isInToc: boolean
  /** Text directly in it may be a marker. */
  isContainer: boolean
}

/**
 * Find the headings, ids and marker candidates in one pass. Raw HTML is parsed in place on the
 * way, and its parents are added to `rawParents`. It runs for every node of every page, so it
 * neither recurses nor allocates for a node of no interest.
 */
export function walk(tree: Root, settings: ScanSettings, rawParents: Set<Parent>): Findings {
  const walker = new Walker(tree, settings, rawParents)
  walker.run()
  return walker.found
}

class Walker {
  readonly found: Findings
  private readonly settings: ScanSettings
  private readonly rawParents: Set<Parent>
  private readonly frames: Frame[]
  private depth = 0

  constructor(tree: Root, settings: ScanSettings, rawParents: Set<Parent>) {
    const branch: Branch = {node: tree, parent: undefined, index: 0, number: 0, firstHeading: 1}
    this.settings = settings
    this.rawParents = rawParents
    this.frames = [
      {node: tree, next: 0, branch, heading: undefined, isInToc: false, isContainer: true},
    ]
    this.found = {
      allHeadings: [],
      branches: [branch],
      ids: new Map(),
      names: new Map(),
      tocIds: new Set(),
      candidates: [],
      earlierTocs: new Set(),
      links: [],
      modules: [],
      hasMdx: false,
      hasDoctype: false,
    }
  }

  run(): void {
    while (this.depth >= 0) {
      const frame = this.frames[this.depth] as Frame
      const {children} = frame.node
      let {next} = frame
      for (;;) {
        if (next >= children.length) {
          this.depth--
          break
        }
        const node = children[next++] as Node
        const {type} = node
        if (type === 'text' && !frame.isContainer) continue
        frame.next = next
        if (type === 'element') {
          if (this.visitTag(node, node.tagName, node.properties?.id, frame)) break
        } else if (type === 'mdxJsxFlowElement' || type === 'mdxJsxTextElement') {
          this.found.hasMdx = true
          if (this.visitTag(node, node.name ?? '', getAttribute(node, 'id'), frame)) break
        } else if (type === 'raw' && this.settings.raw) {
          this.parseRest(frame)
          break
        } else {
          this.visitLiteral(node as Literal)
        }
      }
    }
  }

  /** Gives `true` when it went down into the node. */
  private visitTag(node: Tag, name: string, id: unknown, frame: Frame): boolean {
    const role = roles.get(name) ?? (node.type === 'element' ? undefined : roleOfComponent(node))
    let {heading, isInToc} = frame
    // A `nav` outlasts a refresh, and its id with it.
    let isIdInToc = isInToc

    if (role === 'link' || role === 'reference') this.visitLink(node, name, heading)
    else if (role === undefined || isInToc) {
      // Most elements end up here.
    } else if (role === 'heading') heading = this.addHeading(node, name, heading)
    else if (role === 'control' && heading) heading.isInteractive = true
    else if (role === 'container' || role === 'list') {
      isInToc = isEarlierToc(node, name, this.settings)
      isIdInToc = isInToc && name !== 'nav'
      if (isInToc) this.found.earlierTocs.add(node)
      if (isInToc || (name === 'nav' && getAttribute(node, 'dataToc') === '')) this.addCandidate()
    } else if (
      role === 'marker' ||
      (role === 'paragraph' && mayBeTextMarker(node.children[0])) ||
      (role === 'item' && mayBeListMarker(node))
    ) {
      this.addCandidate()
    }

    if (id || id === 0) this.addId(String(id), heading, isIdInToc)

    const {children} = node
    const isContainer = (role === 'container' || role === 'marker') && !isInToc
    if (role === 'inert' || !children || children.length === 0) return false
    if (children.length === 1 && children[0]?.type === 'text' && !isContainer) return false
    const inner = this.frames[++this.depth]
    if (inner) {
      inner.node = node
      inner.next = 0
      inner.branch = undefined
      inner.heading = heading
      inner.isInToc = isInToc
      inner.isContainer = isContainer
    } else {
      this.frames.push({node, next: 0, branch: undefined, heading, isInToc, isContainer})
    }
    return true
  }

  private visitLink(node: Tag, name: string, heading: Heading | undefined): void {
    if (this.settings.collectLinks) this.found.links.push(node)
    if (heading) {
      heading.isInteractive = true
      if (heading.links) heading.links.push(node)
      else heading.links = [node]
    }
    const target = node.type === 'element' ? node.properties?.name : getAttribute(node, 'name')
    if (target && name === 'a' && !this.found.names.has(String(target))) {
      this.found.names.set(String(target), this.orderHere(heading))
    }
  }

  private visitLiteral(node: Literal): void {
    const {type} = node
    if (type === 'text') {
      if (mayBeTextMarker(node)) this.addCandidate()
    } else if (type === 'doctype') {
      this.found.hasDoctype = true
    } else if (type === 'mdxjsEsm') {
      this.found.hasMdx = true
      this.found.modules.push(node)
    } else if (type === 'comment' || type === 'mdxFlowExpression' || type === 'mdxTextExpression') {
      if (type !== 'comment') this.found.hasMdx = true
      if (/toc/i.test(node.value)) this.addCandidate()
    }
  }

  private parseRest(frame: Frame): void {
    const {node} = frame
    const first = --frame.next
    const parsed = parseRaw(node.children.slice(first), this.settings.maxDepth)
    node.children = node.children.slice(0, first).concat(parsed)
    this.rawParents.add(node)
  }

  private addHeading(node: Tag, name: string, outer: Heading | undefined): Heading {
    const {allHeadings} = this.found
    if (outer) outer.isInteractive = true
    const heading: Heading = {
      node,
      parent: this.branchHere(),
      index: this.indexAt(this.depth),
      depth: (node.type === 'element' && headingRank(node as HastElement)) || Number(name[1]),
      order: allHeadings.length * 2 + 1,
      body: node,
      id: '',
      text: '',
      value: '',
      label: undefined,
      links: undefined,
      isInteractive: false,
      repeatedIds: undefined,
    }
    allHeadings.push(heading)
    return heading
  }

  private addId(id: string, heading: Heading | undefined, isInToc: boolean): void {
    const {ids, tocIds} = this.found
    if (isInToc) tocIds.add(id)
    else if (!ids.has(id)) ids.set(id, this.orderHere(heading))
    else if (heading) heading.repeatedIds = [...(heading.repeatedIds ?? []), id]
  }

  private addCandidate(): void {
    const parent = this.branchHere()
    const index = this.indexAt(this.depth)
    const place: Place = {node: parent.node.children[index] as Node, parent, index}
    this.found.candidates.push(place)
  }

  private orderHere(heading: Heading | undefined): number {
    return heading ? heading.order : this.found.allHeadings.length * 2
  }

  private indexAt(depth: number): number {
    return (this.frames[depth] as Frame).next - 1
  }

  /** The place of the current parent, made along with those of its ancestors that lack one. */
  private branchHere(): Branch {
    const {branches, allHeadings} = this.found
    let depth = this.depth
    while (!this.frames[depth]?.branch) depth--
    let parent = this.frames[depth]?.branch as Branch
    while (depth < this.depth) {
      const index = this.indexAt(depth)
      const frame = this.frames[++depth] as Frame
      const firstHeading = allHeadings.length * 2 + 1
      parent = {node: frame.node, parent, index, number: branches.length, firstHeading}
      frame.branch = parent
      branches.push(parent)
    }
    return parent
  }
}

function roleOfComponent(node: Tag & {name: string | null}): Role | undefined {
  if (node.name?.toLowerCase() === 'toc') return 'marker'
  const isLink = getAttribute(node, 'href') !== undefined || node.name?.endsWith('Link')
  return isLink ? 'link' : undefined
}
