import type {VFile} from 'vfile'
import {isRecord} from '../options/rules.js'

/** The objects in which hosts keep a file's front matter. */
export function frontMatterHolders(file: VFile): Array<Record<string, unknown>> {
  const {matter, frontmatter, frontMatter, astro} = file.data
  return [matter, frontmatter, frontMatter, isRecord(astro) && astro.frontmatter].filter(isRecord)
}

/** All front matter in one object. Where two sources differ, the first one named here wins. */
export function readFrontMatter(
  file: VFile,
  exported: Array<[string, unknown]>,
): Record<string, unknown> {
  if (exported.length === 0 && Object.keys(file.data).length === 0) return {}
  const others: Array<[string, unknown]> = [['fm', file.data.fm], ...exported]
  const entries = others.map(([name, value]) =>
    // Next's `metadata` is no front matter, so under another name only our own keys count.
    Object.entries(isRecord(value) ? value : {}).filter(
      ([key]) => name === 'frontmatter' || /^(toc|noToc|no_toc)$/.test(key),
    ),
  )
  return Object.fromEntries(
    [...frontMatterHolders(file).map(Object.entries), ...entries].reverse().flat(),
  )
}
