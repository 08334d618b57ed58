import {readPageOptions} from '@rehype-toc-kit/options'
import type {Literal, Root} from '@rehype-toc-kit/tree'
import type {VFile} from 'vfile'
import {findContentRoot, headingsIn} from './content-root.js'
import {readFrontMatter} from './front-matter.js'
import type {Notes, Page, Readers} from './model.js'
import type {ScanSettings} from './settings.js'
import {walk} from './walk.js'
import {warn} from './warn.js'

// A registered symbol, so that two installed copies of this package share their notes.
const notesKey = Symbol.for('rehype-toc-kit.notes')

/** Build the model. This leaves raw HTML parsed, for the caller to write back. */
export function scan(tree: Root, file: VFile, settings: ScanSettings, readers?: Readers): Page {
  const modules = tree.children.filter((node): node is Literal => node.type === 'mdxjsEsm')
  const page: Page = {
    allHeadings: [],
    branches: [{node: tree, parent: undefined, index: 0, number: 0, firstHeading: 0}],
    ids: new Map(),
    names: new Map(),
    tocIds: new Set(),
    candidates: [],
    earlierTocs: new Set(),
    links: [],
    base: undefined,
    modules,
    hasMdx: modules.length > 0,
    tree,
    file,
    settings,
    readers,
    notes: notesOf(file),
    frontMatter: readFrontMatter(file, readers?.exportedData(modules) ?? []),
    enabled: settings.enabled,
    overrides: {},
    contentRoot: undefined,
    headings: [],
    rawParents: new Set(),
  }
  walk(page)
  const {enabled, overrides} = readPageOptions(page.frontMatter, (problem) =>
    warn(page, 'front-matter', `Ignored in the front matter: ${problem}`),
  )
  page.enabled = enabled ?? settings.enabled
  page.overrides = overrides
  page.contentRoot = findContentRoot(page)
  page.headings = headingsIn(page, page.contentRoot)
  return page
}

function notesOf(file: VFile & {[notesKey]?: Notes}): Notes {
  const notes: Notes = {skipRules: [], reservedIds: new Set(), warnings: new Set()}
  if (!file[notesKey]) Object.defineProperty(file, notesKey, {value: notes})
  return file[notesKey] ?? notes
}
