import type {HeadingInfo} from '@rehype-toc-kit/model/internal'
import {rules, type Schema} from '@rehype-toc-kit/model/internal'

export interface SkipOptions {
  /**
   * Selectors of headings to leave out.
   * @default '.no_toc'
   */
  headings?: string | readonly string[] | undefined
  /**
   * Selectors of elements whose headings are all left out.
   * @default '.no_toc_section'
   */
  sections?: string | readonly string[] | undefined
  /** Exact texts of headings to leave out, in any letter case. */
  text?: string | readonly string[] | undefined
  /** Return `true` to leave a heading out. It may be asked more than once about one heading. */
  test?: ((heading: HeadingInfo) => unknown) | undefined
}

export const skipSchema: Schema<SkipOptions> = {
  headings: rules.oneOrMany(rules.selector),
  sections: rules.oneOrMany(rules.selector),
  text: rules.oneOrMany(rules.string),
  test: rules.function,
}
