import type {Root as HastRoot} from 'hast'
import type {VFile} from 'vfile'
import {applyEdits} from './edits.js'
import type {Page} from './model.js'
import {checkOptions, OptionError} from './options/check.js'
import type {Rule} from './options/rules.js'
import {
  type ScanSettings,
  type SharedOptions,
  sharedSchema,
  toScanSettings,
} from './options/shared.js'
import {scanPage} from './page.js'
import {restoreRaw} from './raw/write.js'
import type {Root} from './tree/nodes.js'

export type Step = (page: Page) => void

/** Work to do on each page, in a form that every host can run. */
export interface Task {
  settings: ScanSettings
  run: Step
}

export type Transformer = (tree: HastRoot, file: VFile) => undefined

/** Run a task as a rehype transformer. */
export function toTransformer(task: Task): Transformer {
  return (tree, file) => {
    checkCall(tree, file)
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

function checkCall(tree: {children?: Array<{type: string}>} | undefined, file: unknown): void {
  if (!tree?.children || !file) {
    throw new OptionError(
      'expected a tree and a file: write `.use(plugin, options)`, not `.use(plugin(options))`',
    )
  }
  if (tree.children.some(({type}) => type === 'heading')) {
    throw new OptionError(
      'this is a Markdown tree: use the plugin after remark-rehype, or in `rehypePlugins`',
    )
  }
}

/** One step as a plugin of its own, which takes the shared options beside those in `schema`. */
export function stepTransformer<Options extends SharedOptions>(
  options: Options | null | undefined,
  schema: Record<string, Rule>,
  createStep: (options: Partial<Options>) => Step,
): Transformer {
  const checked = checkOptions(options, {...sharedSchema, ...schema})
  return toTransformer({settings: toScanSettings(checked), run: createStep(checked)})
}
