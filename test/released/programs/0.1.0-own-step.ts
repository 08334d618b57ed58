// A user's own step, typed against the release.
import {
  type Branch,
  type Element,
  element,
  ensureIds,
  findMarkers,
  type Heading,
  type Marker,
  type Node,
  outlineOf,
  type Page,
  replaceMarker,
  rules,
  type ScanSettings,
  type Schema,
  type Section,
  type SharedOptions,
  type Step,
  stepTransformer,
  type Tag,
  type Task,
  type TocEntry,
  type Transformer,
  text,
  toEntries,
  toTransformer,
} from 'rehype-toc-kit/core'
import {editHtml} from 'rehype-toc-kit/html'
import {skipStep} from 'rehype-toc-kit/skip'

interface HeadingFacts {
  text: string
  id: string
  depth: number
  value: string
  label: readonly Node[] | undefined
  node: Tag
  body: Tag
  parent: Branch
  index: number
  order: number
  ownId: string | undefined
  links: ReadonlyArray<{node: Tag; fragment: string}> | undefined
  isInteractive: boolean
}

interface PageFacts {
  headings: readonly HeadingFacts[]
  allHeadings: readonly Heading[]
  ids: ReadonlyMap<string, number>
  names: ReadonlyMap<string, number>
  tocIds: ReadonlySet<string>
  links: readonly Tag[]
  modules: readonly Node[]
  hasMdx: boolean
  frontMatter: Record<string, unknown>
  enabled: boolean
  overrides: {maxLevel?: number | undefined}
  contentRoot: Branch | undefined
}

export const factsOf = (page: Page): PageFacts => page

const run: Step = (page) => {
  skipStep({text: 'Contents'})(page)
  ensureIds(page)
  const sections: Section[] = outlineOf(page, {minLevel: 1, maxLevel: 3})
  const entries: TocEntry[] = toEntries(page, sections)
  const list: Element = element('p', {}, [text(entries.map(({value}) => value).join())])
  const marker: Marker | undefined = findMarkers(page)[0]
  if (marker) replaceMarker(page, marker, list)
}

const settings: ScanSettings = {within: undefined, enabled: true, raw: true, hrefPrefix: '#'}
const task: Task = {settings, run}
export const transformer: Transformer = toTransformer(task)
const html: string = editHtml('<p>[[toc]]</p><h2>A</h2>', task).html
console.log(html)

const schema: Schema<{word?: string}> = {word: rules.word}
export const plugin = (options?: SharedOptions & {word?: string}): Transformer =>
  stepTransformer(options, schema, () => run)
