import {type Levels, type SharedOptions, toLevels} from '@rehype-toc-kit/options'
import {compileSelector, type Matcher} from '@rehype-toc-kit/tree'
/** How to read a page. */
export interface ScanSettings {
  within: {selector: string; matches: Matcher} | undefined
  enabled: boolean
  raw: boolean
  hrefPrefix: string
  /** The shared `minLevel` and `maxLevel`. */
  levels?: Levels
  /** Recognises an earlier TOC whose markup has no `data-toc`. */
  isEarlierToc?: Matcher
  /** Read the page as the Ruby tools did: nothing is skipped, dropped or moved for its role. */
  isPlain?: boolean
  /** Fill `page.links`. */
  collectLinks?: boolean
  /** Leave nothing `unread`. */
  readsAll?: boolean
  /** Refuse raw HTML that nests deeper. */
  maxDepth?: number
}

export function toScanSettings(options: SharedOptions): ScanSettings {
  const {within: selector, enabled = true, raw = true, hrefPrefix = '#'} = options
  const matches = selector === undefined ? undefined : compileSelector(selector)
  const within = selector && matches ? {selector, matches} : undefined
  return {within, enabled, raw, hrefPrefix, levels: toLevels(options)}
}
