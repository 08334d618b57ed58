import type {Root as HastRoot} from 'hast'
import type {VFile} from 'vfile'
import {findContentRoot, headingsIn} from './content-root.js'
import {applyEdits} from './edits.js'
import {readFrontMatter} from './front-matter.js'
import type {Notes, Page} from './model.js'
import {readPageOptions} from './options/page-options.js'
import type {ScanSettings} from './options/shared.js'
import {restoreRaw} from './raw/write.js'
import type {Literal, Root} from './tree/nodes.js'
import {walk} from './walk.js'
import {warn} from './warn.js'

/** Work to do on each page, in a form that every host can run. */
export interface Task {
  settings: ScanSettings
  run(page: Page): void
}

export type Transformer = (tree: HastRoot, file: VFile) => undefined

// A registered symbol, so that two installed copies of this package share their notes.
const notesKey = Symbol.for('rehype-toc-kit.notes')

/** Run a task as a rehype transformer. */
export function toTransformer(task: Task): Transformer {
  return (tree, file) => {
    const page = scanPage(tree as Root, file, task.settings)
    try {
      task.run(page)
      applyEdits(page)
    } finally {
      // Also when a callback throws: raw HTML must never be left behind as elements.
      for (const parent of page.rawParents) restoreRaw(parent)
    }
  }
}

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
    hasDoctype: false,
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
