import {anchorsStep} from '@rehype-toc-kit/anchors/internal'
import {extractStep} from '@rehype-toc-kit/extract'
import {createList, placeLists} from '@rehype-toc-kit/insert/internal'
import type {Page, Task, Transformer} from '@rehype-toc-kit/model/internal'
import {listedHeadings, outlineOf, releaseTocIds} from '@rehype-toc-kit/model/internal'
import {type HastContent, rules, type Schema, toLevels} from '@rehype-toc-kit/options'
import {toTransformer} from '@rehype-toc-kit/plugin'
import {parseFragment} from '@rehype-toc-kit/raw'
import {skipStep} from '@rehype-toc-kit/skip/internal'
import {assignIds, readIdLines, readIdSuffixes} from '@rehype-toc-kit/slug/internal'
import {classesOf, type Element, isTag, nameOf, splitWords, type Tag} from '@rehype-toc-kit/tree'
import {checkPresetOptions, hasId, markersOf, presetSettings} from './shared.js'

/** The keys under `toc:` in `_config.yml`. */
export interface Options {
  /** @default 1 */
  min_level?: number | undefined
  /** @default 6 */
  max_level?: number | undefined
  /** @default false */
  ordered_list?: boolean | undefined
  /** @default 'no_toc_section' */
  no_toc_section_class?: string | readonly string[] | undefined
  /** @default 'toc' */
  list_id?: string | undefined
  /** @default 'section-nav' */
  list_class?: string | undefined
  sublist_class?: string | undefined
  /** @default 'toc-entry' */
  item_class?: string | undefined
  /** @default 'toc-' */
  item_prefix?: string | undefined
  /** HTML for the inside of each anchor; blank hides the icon. By default the octicon `span`. */
  inject_anchors_content?: string | null | undefined
  /**
   * The Liquid filter to act as: the list and the content, the list alone, or the content alone.
   * @default 'toc'
   */
  filter?: 'toc' | 'toc_only' | 'inject_anchors' | undefined
}

export const jekyllTocSchema: Schema<Options> = {
  min_level: rules.level,
  max_level: rules.level,
  ordered_list: rules.boolean,
  no_toc_section_class: rules.oneOrMany(
    rules.pattern('one class name, without a dot', /^[^\s.]\S*$/),
  ),
  list_id: rules.word,
  list_class: rules.string,
  sublist_class: rules.string,
  item_class: rules.string,
  item_prefix: rules.string,
  inject_anchors_content: rules.string,
  filter: rules.oneOf('toc', 'toc_only', 'inject_anchors'),
}

/** jekyll-toc's options and markup, as a rehype plugin. */
export default function rehypeJekyllToc(options?: Readonly<Options> | null): Transformer {
  return toTransformer(jekyllTocTask(options))
}

export function jekyllTocTask(given?: Readonly<Options> | null): Task {
  const options = checkPresetOptions(given, jekyllTocSchema)
  const {filter = 'toc', list_id: listId = 'toc', item_prefix: itemPrefix = 'toc-'} = options
  const {min_level: minLevel, max_level: maxLevel} = options
  const levels = toLevels({minLevel, maxLevel}, ['min_level', 'max_level'])
  const sections = [options.no_toc_section_class ?? 'no_toc_section'].flat()
  const icon =
    given?.inject_anchors_content === null ? '' : (options.inject_anchors_content ?? undefined)
  const content = icon === undefined ? undefined : (parseFragment(icon.trim()) as HastContent)
  const skip = skipStep({sections: sections.map((name) => `.${name.replace(/[^\w-]/g, '\\$&')}`)})
  const addAnchors = anchorsStep({...levels, content})
  const extract = extractStep(levels)
  const listOptions = {
    listId,
    itemPrefix,
    labels: 'text' as const,
    ordered: options.ordered_list,
    listClass: options.list_class,
    sublistClass: options.sublist_class,
    itemClass: options.item_class,
  }

  const rankClasses = [1, 2, 3, 4, 5, 6].map((rank) => splitWords(`${itemPrefix}h${rank}`).at(-1))
  const isItem = (node: Tag): boolean => rankClasses.some((name) => classesOf(node).includes(name))
  const isEarlierList = (node: Tag): boolean => {
    if (!/^[ou]l$/.test(nameOf(node)) || (listId !== '' && !hasId(node, listId))) return false
    const items = node.children.filter(isTag)
    return items.length > 0 && items.every(isItem)
  }

  function run(page: Page): void {
    // As in Jekyll, a file with front matter has to ask.
    if (Object.keys(page.frontMatter).length === 0) page.enabled = true
    if (page.enabled) {
      skip(page)
      readIdLines(page)
      readIdSuffixes(page, page.headings)
    }
    const listed = listedHeadings(page, levels)
    assignIds(page, listed)
    extract(page)
    const create = (): Element | undefined =>
      listed.length > 0 ? createList(page, outlineOf(page, levels), listOptions) : undefined

    if (filter === 'toc_only') {
      releaseTocIds(page)
      page.tree.children = [create() ?? []].flat()
    } else if (page.enabled) {
      addAnchors(page)
      if (filter === 'toc') placeLists(page, {markers: markersOf(page), listed, create})
    }
  }

  return {settings: presetSettings(isEarlierList, false), run}
}
