import type {HeadingInfo} from '@rehype-toc-kit/model/internal'
import {rules, type Schema} from '@rehype-toc-kit/model/internal'

type SlugFunction = (text: string, heading: HeadingInfo) => string

export interface SlugOptions {
  /**
   * How text becomes an id. `'ascii'` folds accents; `'rehype-slug'` keeps that plugin's ids.
   * @default 'github'
   */
  style?: 'github' | 'ascii' | 'rehype-slug' | SlugFunction | undefined
  /** Goes before each generated id, but not before an author's. */
  prefix?: string | undefined
  /** Ids that the layout around the page owns. */
  reserved?: string | readonly string[] | undefined
  /**
   * Start each id with its parent's: `v2-fixes`.
   * @default false
   */
  nested?: boolean | undefined
  /**
   * Read suffixes such as `{#id}`, and aliases.
   * @default true
   */
  explicit?: boolean | undefined
  /**
   * Read a comment of one word at the end of a heading as its id, as the React docs write it.
   * @default false
   */
  commentIds?: boolean | undefined
  /** Goes before every id in the document, and whatever refers to one. For several on one page. */
  scope?: string | undefined
}

export const slugSchema: Schema<SlugOptions> = {
  style: rules.either(rules.oneOf('github', 'ascii', 'rehype-slug'), rules.function),
  prefix: rules.word,
  reserved: rules.oneOrMany(rules.string),
  nested: rules.boolean,
  explicit: rules.boolean,
  commentIds: rules.boolean,
  scope: rules.word,
}
