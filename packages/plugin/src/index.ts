import {definesName, evaluateText, exportedData, usesHtmlNames} from '@rehype-toc-kit/mdx'
import type {
  Heading,
  Page,
  Readers,
  ScanSettings,
  Step,
  Task,
  Transformer,
} from '@rehype-toc-kit/model/internal'
import {scan, toScanSettings, transformerWith} from '@rehype-toc-kit/model/internal'
import {checkOptions, type Rule, type SharedOptions, sharedSchema} from '@rehype-toc-kit/options'
import {parseRaw, restoreRaw} from '@rehype-toc-kit/raw'
import {hasAttribute, type JsxAttribute, type Root} from '@rehype-toc-kit/tree'
import type {VFile} from 'vfile'
import {sparingNuxt} from './spare-nuxt.js'
import {sparingSvelte} from './spare-svelte.js'

export {keepTitle, type NuxtSite, nuxtSite} from './spare-nuxt.js'

export const readers: Readers = {parseRaw, restoreRaw, evaluateText, exportedData, definesName}

/** Run a task as a rehype transformer, on elements, raw HTML and MDX. */
export function toTransformer(task: Task, processor?: unknown): Transformer {
  const named = usesHtmlNames(processor) ? withHtmlNames(task) : task
  return sparingNuxt(transformerWith(readers, sparingSvelte(named)), processor)
}

/** One step as a plugin of its own, which takes the shared options beside those in `schema`. */
export function stepTransformer<Options extends SharedOptions>(
  options: Options | null | undefined,
  schema: Record<string, Rule>,
  createStep: (options: Partial<Options>) => Step,
  processor?: unknown,
): Transformer {
  const checked = checkOptions(options, {...sharedSchema, ...schema})
  return toTransformer({settings: toScanSettings(checked), run: createStep(checked)}, processor)
}

/** Build the model. This leaves raw HTML parsed, for the caller to write back. */
export function scanPage(tree: Root, file: VFile, settings: ScanSettings): Page {
  return scan(tree, file, settings, readers)
}

/** MDX renames the attributes of elements for the runtime, but not those of JSX. */
function withHtmlNames({settings, run}: Task): Task {
  const attributesOf = ({node}: Heading): JsxAttribute[] =>
    node.type === 'element' ? [] : node.attributes
  return {
    settings,
    run(page) {
      const bare = page.headings.filter(
        ({node}) => node.type !== 'element' && !hasAttribute(node, 'className'),
      )
      run(page)
      for (const attribute of bare.flatMap(attributesOf)) {
        if (attribute.name === 'className') attribute.name = 'class'
      }
    },
  }
}
