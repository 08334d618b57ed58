import {extractStep} from '@rehype-toc-kit/extract'
import {labelNodes, lines, placeLists} from '@rehype-toc-kit/insert/internal'
import type {
  Heading,
  Node,
  Page,
  Schema,
  Tag,
  Task,
  Transformer,
} from '@rehype-toc-kit/model/internal'
import {
  element,
  hrefOf,
  listedHeadings,
  rules,
  text,
  uniqueId,
} from '@rehype-toc-kit/model/internal'
import {toTransformer} from '@rehype-toc-kit/readers'
import {assignIds} from '@rehype-toc-kit/slug/internal'
import type {Element} from 'hast'
import {checkPresetOptions, firstTag, hasId, markersOf, presetSettings} from './shared.js'

/** The arguments of `HtmlToc.process`. */
export interface Options {
  /**
   * The first and last rank to list.
   * @default [2, 6]
   */
  h_tags?: readonly [number, number] | undefined
  /** @default false */
  show_toggle?: boolean | undefined
  /** @default false */
  use_numbers?: boolean | undefined
}

export const htmlTocSchema: Schema<Options> = {
  h_tags: rules.rule(
    'the first and last rank from 1 to 6, such as [2, 4]',
    (value) =>
      Array.isArray(value) &&
      value.length === 2 &&
      value.every(rules.level.accepts) &&
      value[0] <= value[1],
  ),
  show_toggle: rules.boolean,
  use_numbers: rules.boolean,
}

/** html_toc's options and markup, as a rehype plugin. */
export default function rehypeHtmlToc(
  this: unknown,
  options?: Readonly<Options> | null,
): Transformer {
  return toTransformer(htmlTocTask(options), this)
}

export function htmlTocTask(given?: Readonly<Options> | null): Task {
  const options = checkPresetOptions(given, htmlTocSchema)
  const [minLevel, maxLevel] = options.h_tags ?? [2, 6]
  const extract = extractStep({minLevel, maxLevel})

  function run(page: Page): void {
    const markers = markersOf(page, '<toc>', '[[toc]]')
    if (markers.length === 0) page.enabled = false
    const listed = listedHeadings(page, {minLevel, maxLevel})
    assignIds(page, listed)
    extract(page)
    const create = (): Element | undefined =>
      listed.length > 0 ? createBox(page, createRows(page, listed, options), options) : undefined
    placeLists(page, {markers, listed, create})
  }

  return {settings: presetSettings(isEarlierBox), run}
}

function isEarlierBox(node: Tag): boolean {
  const header = hasId(node, '__toc') ? firstTag(node) : undefined
  return header !== undefined && hasId(header, '__toc_header')
}

function createBox(page: Page, rows: Node[], options: Options): Element {
  const id = (name: string): string => uniqueId(page, name)
  const header = [text('Contents')] as Node[]
  if (options.show_toggle) {
    const properties = {id: id('__toc_toggle'), onClick: 'ShowHideToc();'}
    header.push(text(' ['), element('span', properties, [text('Hide')]), text(']'))
  }
  const box = {id: id('__toc')}
  const top = element('div', {id: id('__toc_header')}, header)
  const content = element('div', {id: id('__toc_content'), style: 'display:block'}, lines(rows))
  return element('div', box, lines([top, content]))
}

/** Numbers go by rank, not by nesting: a rank that is left out counts as 0. */
function createRows(page: Page, listed: Heading[], options: Options): Node[] {
  const first = Math.min(page.overrides.minLevel ?? 6, options.h_tags?.[0] ?? 2)
  let counts: number[] = []
  return listed.map((heading) => {
    const level = heading.depth - first + 1
    counts = Array.from({length: level}, (_, at) => (counts[at] ?? 0) + (at === level - 1 ? 1 : 0))
    const number = options.use_numbers ? [text(`${counts.join('.')} `)] : []
    const link = element('a', {href: hrefOf(page, heading)}, [...number, ...labelNodes(heading)])
    return element('div', {className: [`__toc_level_${level}`]}, [link])
  })
}
