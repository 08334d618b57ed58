import type {VFile} from 'vfile'
import type {Overrides} from './options/page-options.js'
import type {Levels, ScanSettings} from './options/shared.js'
import type {Literal, Node, Parent, Root, Tag} from './tree/nodes.js'
import type {Matcher} from './tree/selector.js'

/** A node and the way up from it. Only nodes of interest and their ancestors have one. */
export interface Place<Kind extends Node | Root = Node> {
  node: Kind
  parent: Branch | undefined
  /** Among its siblings, at the time of the scan. */
  index: number
}

/** The place of an ancestor. */
export interface Branch extends Place<Parent> {
  /** Its index in `page.branches`, where a parent always comes before its children. */
  number: number
  /** The `order` of the first heading from here on. */
  firstHeading: number
}

/** What callbacks in the options learn about a heading. */
export interface HeadingInfo {
  /** What a reader sees, as plain text. */
  readonly text: string
  /** 1 for `h1` … 6 for `h6`. */
  readonly depth: number
  /** Empty until the heading has an id that a link can reach. */
  readonly id: string
  /** A hast element or an MDX JSX node. Treat it as read-only. */
  readonly node: Tag
}

/** A link to a place on this page. */
export interface Link {
  node: Tag
  /** Still percent-encoded. */
  fragment: string
}

/**
 * The steps go over every heading several times. What they ask of each is noted here during the
 * walk, while its nodes are in the processor's cache.
 */
export interface Heading extends Place<Tag> {
  depth: number
  parent: Branch
  text: string
  id: string
  /** Counts from 1 in steps of 2; the even numbers stand for whatever lies between headings. */
  order: number
  /** The node that holds its content: itself, or the paragraph in a multi-line JSX heading. */
  body: Tag
  /** The label as plain text. */
  value: string
  /** The label, where it is more than plain text. */
  label: Node[] | undefined
  /** A list holds the nodes of `label`, so any other needs a copy. */
  isLabelTaken: boolean
  /** The links in it that stay on this page. */
  links: Link[] | undefined
  /** Its `id` attribute. */
  ownId: string | undefined
  /** It ends in something that may be a suffix. */
  mayHaveSuffix: boolean
  /** `id` as a link, once a step has asked. */
  href: string | undefined
  /** It holds something that cannot go inside a link. */
  isInteractive: boolean
  /** Ids in it that an earlier element already has. */
  repeatedIds: Set<string> | undefined
}

export interface Section {
  heading: Heading
  number: string
  children: Section[]
}

export interface Marker {
  /** In lower case: `[[toc]]`, `[toc]`, `[[_toc_]]`, `<toc>`, `comment`, `{:toc}`, `data-toc`… */
  syntax: string
  /** What the list takes the place of. */
  place: Place
  /** A parser put later siblings inside it. */
  holdsContent: boolean
}

export interface SkipRule {
  heading(heading: Heading): boolean
  section: Matcher
}

/** What one plugin leaves for the later ones. It lives on the file: rehype-raw rebuilds nodes. */
export interface Notes {
  skipRules: SkipRule[]
  reservedIds: Set<string>
  warnings: Set<string>
}

/** What one walk over the tree finds. */
interface Findings {
  /** Every heading, in the content root or not. */
  allHeadings: Heading[]
  /** The root, then the ancestors of headings and markers. */
  branches: [Branch, ...Branch[]]
  /** Each id, with the `order` at which it first stands. */
  ids: Map<string, number>
  /** The same for `<a name>`. */
  names: Map<string, number>
  /** Ids in an earlier TOC, which come free when it is replaced. */
  tocIds: Set<string>
  /** Nodes that may be markers. */
  candidates: Place[]
  earlierTocs: Set<Node>
  /** `a`, `area` and `base`, where the scan collects them. */
  links: Tag[]
  /** MDX imports and exports. */
  modules: Literal[]
  hasMdx: boolean
}

/** Changes around one child, which wait so that each parent is rebuilt only once. */
export interface Edit {
  before: Node[]
  after: Node[]
  keep: 'node' | 'children' | 'nothing'
}

export interface Page extends Findings {
  tree: Root
  file: VFile
  settings: ScanSettings
  notes: Notes
  frontMatter: Record<string, unknown>
  /** `false` where the options or the front matter turn the page off. */
  enabled: boolean
  overrides: Overrides
  contentRoot: Branch | undefined
  /** The headings in the content root. */
  headings: Heading[]
  /** Those of them that no rule leaves out, once a step has asked. */
  listable: Heading[] | undefined
  /** The last outline that a step asked for. */
  outline: (Levels & {sections: Section[]}) | undefined
  hasIds: boolean
  /** The last number given to each repeated id, so that repeats stay linear. */
  idCounts: Map<string, number>
  edits: Map<Branch, Map<Node, Edit>>
  /** Parents with children that stand in for raw HTML. */
  rawParents: Set<Parent>
  sourceText: string | undefined
}
