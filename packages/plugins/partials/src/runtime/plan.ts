// What a compiled module knows of itself. It travels as JSON, so only the page that uses it parses it.
import type {InsertOptions} from '@rehype-toc-kit/insert/internal'
import type {Levels, Node, TocEntry} from '@rehype-toc-kit/model/internal'

export interface Plan {
  /** Its headings and its uses of partials, in order. */
  items: Array<Row | Use>
  /** Ids on its elements, which can move. */
  ids: string[]
  /** Ids that it cannot move, such as a component's `id`, which may mean anything. */
  fixed: string[]
  /** Ids that are only taken where it is the page, such as those of its lists. */
  reserved: string[]
  hrefPrefix: string
  isNumbered: boolean
  /** What its front matter allows. */
  levels: Levels
}

export interface Row {
  /** Rises through the file. */
  at: number
  /** Its `number` is the one that the heading shows, or empty. */
  entry: TocEntry
  /** A skipped heading still ends the sections before it. */
  isListed: boolean
  /** What it takes from the headings below it, in whichever file they stand. */
  ends?: 'entries' | 'numbers' | undefined
  /** Where it is more than text. The properties are already JSX's. */
  label?: Node[] | undefined
}

export interface Use {
  at: number
  /** An index in the module's `_tocImports`. */
  module: number
  isListed: boolean
  /** The props that are literals, by the code that reads them: `{'props.tool': 'npm'}`. */
  values: Record<string, string>
}

/** One list in a page. */
export interface List {
  options: InsertOptions
  levels: Levels
  /** The `at` of headings that this list leaves out, such as the title. */
  omitted: number[]
  /** The `at` of its marker, if that asks for a section. */
  section?: number | undefined
  /** The same, if it asks for what follows it. */
  below?: number | undefined
}

/** The exports of a partial that matter here. Astro's `.md` files have the last two. */
export interface Module {
  _tocPlan?: unknown
  _tocImports?: Imports
  toc?: unknown
  frontmatter?: {tocPlan?: unknown}
  compiledContent?(): string | Promise<string>
}

export type Imports = Array<[specifier: string, module: Module]>
