import {extractStep} from '@rehype-toc-kit/extract'
import {hasEnoughEntries, placeLists} from '@rehype-toc-kit/insert/internal'
import type {Page, Schema, Task, Transformer} from '@rehype-toc-kit/model/internal'
import {listedHeadings, listingOf, rules} from '@rehype-toc-kit/model/internal'
import {toTransformer} from '@rehype-toc-kit/readers'
import type {Element} from 'hast'
import {giveIds, numberHeadings} from './generator-ids.js'
import {createTable, isEarlierTable} from './generator-table.js'
import {checkPresetOptions, markersOf, presetSettings} from './shared.js'

/** Top-level keys of `_config.yml`. */
export interface Options {
  /**
   * With fewer top-level entries there is no table.
   * @default 0
   */
  minItemsToShowToc?: number | undefined
  /**
   * This rank and the next are listed.
   * @default 'h1'
   */
  tocTopTag?: 'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6' | undefined
  /** @default 'tocAnchor-' */
  anchorPrefix?: string | undefined
  /** @default false */
  showToggleButton?: boolean | undefined
  /** @default 'Contents' */
  contentsLabel?: string | undefined
  /** @default 'hide' */
  hideLabel?: string | undefined
  /** @default 'show' */
  showLabel?: string | undefined
}

export const jekyllTocGeneratorSchema: Schema<Options> = {
  minItemsToShowToc: rules.count,
  tocTopTag: rules.oneOf('h1', 'h2', 'h3', 'h4', 'h5', 'h6'),
  anchorPrefix: rules.word,
  showToggleButton: rules.boolean,
  contentsLabel: rules.string,
  hideLabel: rules.string,
  showLabel: rules.string,
}

/** jekyll-toc-generator's options, markup and ids, as a rehype plugin. */
export default function rehypeJekyllTocGenerator(
  this: unknown,
  options?: Readonly<Options> | null,
): Transformer {
  return toTransformer(jekyllTocGeneratorTask(options), this)
}

export function jekyllTocGeneratorTask(given?: Readonly<Options> | null): Task {
  const options = checkPresetOptions(given, jekyllTocGeneratorSchema)
  const {minItemsToShowToc = 0, tocTopTag = 'h1', anchorPrefix = 'tocAnchor-'} = options
  // The original reads `h6` as `h5`.
  const rank = Math.min(Number(tocTopTag[1]), 5)
  const levels = {minLevel: rank, maxLevel: rank + 1}
  const extract = extractStep(levels)

  function run(page: Page): void {
    const items = numberHeadings(page, rank, new Set(listedHeadings(page, levels)))
    const all = items.flatMap((item) => [item, ...item.children])
    giveIds(page, all, anchorPrefix)
    const listed = all.map(({heading}) => heading)
    // The data follows the table, whose order may differ from the page's.
    listingOf(page).listed = listed
    extract(page)
    const isShown = hasEnoughEntries(items.length, {minEntries: minItemsToShowToc})
    const create = (): Element | undefined =>
      isShown ? createTable(page, items, options, options.showToggleButton) : undefined
    placeLists(page, {markers: markersOf(page), listed, create})
  }

  return {settings: presetSettings(isEarlierTable), run}
}
