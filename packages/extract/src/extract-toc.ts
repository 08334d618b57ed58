import {
  ensureIds,
  frontMatterHolders,
  isRecord,
  outlineOf,
  type Page,
  type TocEntry,
  toEntries,
  toLevels,
} from '@rehype-toc-kit/core'
import type {VFile} from 'vfile'
import {addExport} from './mdx-export.js'
import type {ExtractOptions} from './options.js'

declare module 'vfile' {
  interface DataMap {
    /** The table of contents, from rehype-toc-kit. */
    toc: TocEntry[]
  }
}

/** Hand the outline to the host. `compilesMdx` says that the pipeline can take an export. */
export function extractStep(options: ExtractOptions, compilesMdx = false): (page: Page) => void {
  const levels = toLevels(options)
  const {key = 'toc', export: exportName, onToc} = options

  return (page) => {
    const {file} = page
    ensureIds(page)
    const toc = toEntries(page, outlineOf(page, levels))
    file.data[key] = toc
    // Astro passes on front matter, and nothing else of `file.data`.
    const frontMatterKey = options.frontmatter ?? (isRecord(file.data.astro) && 'tocEntries')
    if (frontMatterKey) copyToFrontMatter(file, frontMatterKey, toc)
    if (exportName) addExport(page, exportName, toc, compilesMdx)
    onToc?.(toc, file)
  }
}

function copyToFrontMatter(file: VFile, key: string, toc: TocEntry[]): void {
  const {astro} = file.data
  if (isRecord(astro)) astro.frontmatter ??= {}
  if (frontMatterHolders(file).length === 0) file.data.matter = {}
  for (const holder of frontMatterHolders(file)) holder[key] = toc
}
