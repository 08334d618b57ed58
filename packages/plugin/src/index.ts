import {definesName, evaluateText, exportedData} from '@rehype-toc-kit/mdx'
import type {
  Page,
  Readers,
  ScanSettings,
  Step,
  Task,
  Transformer,
} from '@rehype-toc-kit/model/internal'
import {applyEdits, scan, toScanSettings, transformerWith} from '@rehype-toc-kit/model/internal'
import {checkOptions, type Rule, type SharedOptions, sharedSchema} from '@rehype-toc-kit/options'
import {parseRaw, restoreRaw} from '@rehype-toc-kit/raw'
import type {Root} from '@rehype-toc-kit/tree'
import type {VFile} from 'vfile'

const readers: Readers = {parseRaw, restoreRaw, evaluateText, exportedData, definesName}

/** Run a task as a rehype transformer, on elements, raw HTML and MDX. */
export function toTransformer(task: Task): Transformer {
  return transformerWith(readers, task)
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

/** Build the model. This leaves raw HTML parsed, for the caller to write back. */
export function scanPage(tree: Root, file: VFile, settings: ScanSettings): Page {
  return scan(tree, file, settings, readers)
}

/** Bring the model up to date after edits. */
export function rescan(page: Page): void {
  applyEdits(page)
  const {tree, file, settings, rawParents, enabled} = page
  Object.assign(page, scanPage(tree, file, settings), {rawParents, enabled})
}
