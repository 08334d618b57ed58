import {isRecord} from '@rehype-toc-kit/model/internal'

interface Processor {
  attachers?: Array<[{name: string}, ...unknown[]]>
  namespace?: {fromMarkdownExtensions?: unknown[]}
}

/** Whether a unified processor reads or writes MDX. A page of plain prose does not show it. */
export function compilesMdx(processor: unknown): boolean {
  const {attachers, namespace} = (processor ?? {}) as Processor
  if (attachers?.some(([plugin]) => /recma/i.test(plugin.name))) return true
  // A minifier takes the names of plugins, but not those of node types.
  const extensions = (namespace?.fromMarkdownExtensions ?? []).flat(Number.POSITIVE_INFINITY)
  return extensions.some((item) => isRecord(item) && isRecord(item.enter) && item.enter.mdxjsEsm)
}

/** Whether it compiles JSX for a runtime that knows `class`, and not `className`. */
export function usesHtmlNames(processor: unknown): boolean {
  const {attachers = []} = (processor ?? {}) as Processor
  return attachers.some(([, given]) => isRecord(given) && given.elementAttributeNameCase === 'html')
}
