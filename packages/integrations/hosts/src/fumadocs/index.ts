import type {Branch, Heading, Page, Tag, Transformer} from '@rehype-toc-kit/model/internal'
import {
  element,
  insertBeside,
  isExpression,
  isRecord,
  listedHeadings,
  nameOf,
  remove,
} from '@rehype-toc-kit/model/internal'
import {githubSlug} from '@rehype-toc-kit/slug/internal'
import type {Options} from '@rehype-toc-kit/toc'
import {toString} from 'hast-util-to-string'
import {visit} from 'unist-util-visit'
import {generator, mdxDefaults, neverList} from '../shared/generator.js'
import {releaseHostIds} from '../shared/host-ids.js'
import {generatorDefaults, withDefaults} from '../shared/host-options.js'
import {restoreSwallowedSuffixes} from '../shared/mend-suffixes.js'
import {standIn} from '../shared/sidebar.js'
import {watchSearchData} from './search.js'

export type {Options}

/** Fumadocs' word on a heading: `'hidden'` from its sidebar, or `'only'` there and not in the page. */
const flag = 'data-fd-toc'

/** A rehype plugin for Fumadocs, whose sidebar and search then follow ours. It takes `rehypeToc`'s options. */
export default function fumadocsToc(this: unknown, given?: Readonly<Options> | null): Transformer {
  const options = withDefaults(given, generatorDefaults, mdxDefaults)

  return generator(this, options, (page, runSteps) => {
    restoreSwallowedSuffixes(page)
    const updateSearchData = watchSearchData(page)
    const dynamic = new Set(
      page.headings.filter((heading) => isDynamic(page, heading)).map(({node}) => node),
    )
    releaseHostIds(
      page,
      options,
      (heading) => !dynamic.has(heading.node) && isTrimmedLater(page, heading),
    )
    neverList(page, (heading) => flagOf(heading) === 'hidden' || dynamic.has(heading.node))
    runSteps()
    const listed = new Set(listedHeadings(page))
    for (const heading of page.allHeadings) {
      if (listed.has(heading)) show(page, heading)
      else if (!(page.enabled && dynamic.has(heading.node))) hide(page, heading)
    }
    updateSearchData()
  })
}

function flagOf({node}: Heading): unknown {
  return node.type === 'element' && (node.properties[flag] ?? node.properties.dataFdToc)
}

/** Its id, or whether it is there at all, depends on props. Only Fumadocs' sidebar can follow those. */
function isDynamic({file}: Page, {node, parent, ownId = '', suffix, text}: Heading): boolean {
  for (let up: Branch | undefined = parent; up; up = up.parent) {
    if (nameOf(up.node) === '_Show') return true
  }
  const ids = file.data._headingIds
  if (!isRecord(ids) || !Object.hasOwn(ids, ownId) || suffix?.id) return false
  // A repeat is numbered by the headings that show.
  const isRepeat = ownId !== githubSlug(text) && !paddedSlugs(text).includes(ownId)
  const mayMove = file.data._show === true && !suffix && isRepeat
  return mayMove || holdsExpression(node)
}

function holdsExpression(heading: Tag): boolean {
  let isFound = false
  visit(heading, (node) => {
    isFound ||= isExpression(node)
  })
  return isFound
}

/** Below a dynamic heading, ids are made again when the page runs, without a space beside an image. */
function isTrimmedLater({file}: Page, {ownId = '', text}: Heading): boolean {
  const ids = file.data._headingIds
  if (!isRecord(ids) || !Object.hasOwn(ids, ownId)) return false
  return paddedSlugs(text).some((id) => id === ownId || id === ownId.replace(/-\d+$/, ''))
}

function paddedSlugs(text: string): string[] {
  const slug = githubSlug(text)
  return [`-${slug}`, `${slug}-`, `-${slug}-`]
}

/** Fumadocs copies its entries from heading elements after us. */
function show(page: Page, heading: Heading): void {
  const {node, id, value} = heading
  const isGone = flagOf(heading) === 'only'
  if (isGone) insertBeside(page, heading, 'before', element('span', {id}, []))
  if (node.type !== 'element') {
    addEntry(page, heading)
    return
  }
  const isPlain = node.children.every(({type}) => type === 'text') && toString(node) === value
  if (isPlain && node.properties.id === id) return
  addEntry(page, heading, node.properties['data-fd-step'])
  hide(page, heading)
}

function addEntry(page: Page, heading: Heading, step?: unknown): void {
  const entry = standIn(page, heading)
  Object.assign(entry.properties, {[flag]: 'only', 'data-fd-step': step})
  insertBeside(page, heading, 'before', entry)
}

function hide(page: Page, heading: Heading): void {
  if (flagOf(heading) === 'only') remove(page, heading)
  else if (heading.node.type === 'element') heading.node.properties[flag] = 'hidden'
}
