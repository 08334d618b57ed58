import {anchorsStep} from '@rehype-toc-kit/anchors/internal'
import {extractStep} from '@rehype-toc-kit/extract'
import {createList, placeLists} from '@rehype-toc-kit/insert/internal'
import type {Page, Tag, Task, Transformer} from '@rehype-toc-kit/model/internal'
import {
  classesOf,
  isTag,
  listedHeadings,
  nameOf,
  outlineOf,
  releaseTocIds,
  splitWords,
  toLevels,
} from '@rehype-toc-kit/model/internal'
import {toTransformer} from '@rehype-toc-kit/readers'
import {skipStep} from '@rehype-toc-kit/skip/internal'
import {assignIds, readIdLines, readIdSuffixes} from '@rehype-toc-kit/slug/internal'
import type {Element} from 'hast'
import {fromJekyllKeys, jekyllTocSchema, type Options} from './jekyll-keys.js'
import {hasId, markersOf, presetSettings} from './shared.js'

export {jekyllTocSchema, type Options}

/** jekyll-toc's options and markup, as a rehype plugin. */
export default function rehypeJekyllToc(
  this: unknown,
  options?: Readonly<Options> | null,
): Transformer {
  return toTransformer(jekyllTocTask(options), this)
}

export function jekyllTocTask(given?: Readonly<Options> | null): Task {
  const options = fromJekyllKeys(given)
  const filter = given?.filter ?? 'toc'
  const {listId = 'toc', itemPrefix = 'toc-'} = options.insert
  const levels = toLevels(options)
  const skip = skipStep(options.skip)
  const addAnchors = anchorsStep({...levels, ...options.anchors})
  const extract = extractStep(levels)
  const listOptions = {...options.insert, labels: 'text' as const}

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
