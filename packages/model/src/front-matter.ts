import {isRecord} from '@rehype-toc-kit/options'
import type {VFile} from 'vfile'

/** The objects in which hosts keep a file's front matter. */
export function frontMatterHolders(file: VFile): Array<Record<string, unknown>> {
  const {matter, frontmatter, frontMatter, astro} = file.data
  return [matter, frontmatter, frontMatter, isRecord(astro) && astro.frontmatter].filter(isRecord)
}

/** All front matter in one object. Where two sources differ, the first one named above wins. */
export function readFrontMatter(file: VFile, exported: unknown): Record<string, unknown> {
  const sources = [...frontMatterHolders(file), exported]
  return Object.fromEntries(sources.filter(isRecord).reverse().flatMap(Object.entries))
}
