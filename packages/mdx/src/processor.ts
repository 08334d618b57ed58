import {isRecord} from '@rehype-toc-kit/options'
/** Whether a unified processor reads or writes MDX. A page of plain prose does not show it. */
export function compilesMdx(processor: unknown): boolean {
  const {attachers, namespace} = (processor ?? {}) as {
    attachers?: Array<[{name: string}]>
    namespace?: {fromMarkdownExtensions?: unknown[]}
  }
  if (attachers?.some(([plugin]) => /recma/i.test(plugin.name))) return true
  // A minifier takes the names of plugins, but not those of node types.
  const extensions = (namespace?.fromMarkdownExtensions ?? []).flat(Number.POSITIVE_INFINITY)
  return extensions.some((item) => isRecord(item) && isRecord(item.enter) && item.enter.mdxjsEsm)
}
