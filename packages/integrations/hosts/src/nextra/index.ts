import {
  type Heading,
  listedHeadings,
  type Node,
  nameOf,
  type Page,
  type Transformer,
  toLevels,
} from '@rehype-toc-kit/model/internal'
import type {Options} from '@rehype-toc-kit/toc'
import {findExport, propertyOf, setString} from '../shared/estree.js'
import {generator, mdxDefaults, neverList} from '../shared/generator.js'
import {releaseHostIds} from '../shared/host-ids.js'
import {generatorDefaults, withDefaults} from '../shared/host-options.js'
import {restoreSwallowedSuffixes} from '../shared/mend-suffixes.js'
import {exportJoined, standIn, withPartials} from '../shared/sidebar.js'

export type {Options}

const joinedItem = `({before, html, value, id, depth}) =>
  ({value: html ? <span dangerouslySetInnerHTML={{__html: before + html}} /> : before + value, id, depth})`

/** A rehype plugin for Nextra, whose sidebar then follows ours. It takes `rehypeToc`'s options. */
export default function nextraToc(this: unknown, given?: Readonly<Options> | null): Transformer {
  const levels = {minLevel: Math.min(2, given?.maxLevel ?? 2)}
  // A class of ours would replace those by which the theme styles a list.
  const looks = {insert: {listClass: ''}}
  const options = withDefaults(given, generatorDefaults, mdxDefaults, levels, looks)

  return generator(this, options, (page, runSteps) => {
    restoreSwallowedSuffixes(page)
    const title = page.headings.find(({depth}) => depth === 1)
    const hasSuffixInTitle = title?.suffix && page.file.data.title
    releaseHostIds(page, options)
    neverList(page, isTabName)
    runSteps()
    if (exportJoined(this, page, toLevels(options), '_tocItems', joinedItem)) {
      // Nextra spreads the list that a string names.
      Object.assign(page.file.data, {toc: ['_tocItems']})
    } else writeSidebar(page)
    if (hasSuffixInTitle) writeTitle(page, title.text)
  })
}

/** Nextra starts each tab with an invisible heading, for links that open it. */
function isTabName({node, parent}: Heading): boolean {
  return nameOf(parent.node) === 'Tabs.Tab' && node.type !== 'element' && !node.position
}

/**
 * Nextra looks up each item of `file.data.toc` among the `h2` to `h6` elements, and copies the last
 * one with that id. Ours stand in an empty module, where later plugins reach them and no page does.
 */
function writeSidebar(page: Page): void {
  const listed = listedHeadings(page).filter(({depth}) => depth > 1)
  const toc = withPartials(page, listed).map((item) =>
    typeof item === 'string' ? item : {depth: item.depth, value: item.value, id: item.id},
  )
  Object.assign(page.file.data, {toc})
  const estree = {type: 'Program', sourceType: 'module', body: []}
  const holder = {
    type: 'mdxjsEsm',
    value: '',
    data: {estree},
    children: listed.map((heading) => standIn(page, heading)),
  }
  page.tree.children.push(holder as Node)
}

function writeTitle({modules}: Page, title: string): void {
  const metadata = findExport(modules, 'metadata')?.init
  if (metadata?.type === 'ObjectExpression') setString(propertyOf(metadata, 'title'), title)
}
