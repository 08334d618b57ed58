import type {VFile} from 'vfile'
import {findContentRoot, headingsIn} from './content-root.js'
import {applyEdits} from './edits.js'
import {readFrontMatter} from './front-matter.js'
import type {Notes, Page} from './model.js'
import {readPageOptions} from './options/page-options.js'
import type {ScanSettings} from './options/shared.js'
import type {Literal, Root} from './tree/nodes.js'
import {walk} from './walk.js'
import {warn} from './warn.js'

// A registered symbol, so that two installed copies of this package share their notes.
const notesKey = Symbol.for('rehype-toc-kit.notes')

/** Build the model. This leaves raw HTML parsed, for the caller to write back. */
export function scanPage(tree: Root, file: VFile, settings: ScanSettings): Page {
  const modules = tree.children.filter((node): node is Literal => node.type === 'mdxjsEsm')
  const page: Page = {
    allHeadings: [],
    branches: [{node: tree, parent: undefined, index: 0, number: 0, firstHeading: 1}],
    ids: new Map(),
    names: new Map(),
    tocIds: new Set(),
    candidates: [],
    earlierTocs: new Set(),
    links: [],
    modules,
    hasMdx: modules.length > 0,
    tree,
    file,
    settings,
    notes: notesOf(file),
    frontMatter: readFrontMatter(file, modules),
    enabled: settings.enabled,
    overrides: {},
    contentRoot: undefined,
    headings: [],
    listable: undefined,
    outline: undefined,
    hasIds: false,
    idCounts: new Map(),
    edits: new Map(),
    rawParents: new Set(),
    sourceText: undefined,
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

/** Bring the model up to date after edits that may have uncovered a marker. */
export function rescan(page: Page): void {
  applyEdits(page)
  const {tree, file, settings, rawParents, enabled} = page
  Object.assign(page, scanPage(tree, file, settings), {rawParents, enabled})
}

function notesOf(file: VFile & {[notesKey]?: Notes}): Notes {
  if (file[notesKey]) return file[notesKey]
  const notes: Notes = {skipRules: [], reservedIds: new Set(), warnings: new Set()}
  Object.defineProperty(file, notesKey, {value: notes})
  return notes
}
