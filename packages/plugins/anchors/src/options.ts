import type {
  AnchorPosition,
  HastContent,
  HeadingInfo,
  LevelOptions,
  Schema,
} from '@rehype-toc-kit/model/internal'
import {hastContentRule, isRecord, levelSchema, rules} from '@rehype-toc-kit/model/internal'
import type {Properties} from 'hast'

export interface AnchorsOptions extends LevelOptions {
  /**
   * Where the link goes. `'wrap'` falls back to `'append'` where links would nest;
   * `'before'` and `'after'` make it a focusable sibling, named by `label`.
   * @default 'prepend'
   */
  position?: AnchorPosition | undefined
  /** What the link holds: text, hast or a function. By default an empty octicon `span`, or with `'wrap'` only the heading's text. */
  content?: HastContent | ((heading: HeadingInfo) => HastContent) | undefined
  /**
   * Classes of the link.
   * @default 'anchor'
   */
  className?: string | readonly string[] | undefined
  /** More hast properties for the link. */
  properties?: Properties | undefined
  /**
   * The accessible name of a focusable link; `{text}` stands for the heading's.
   * @default 'Link to {text}'
   */
  label?: string | undefined
  /**
   * Give skipped headings an anchor too.
   * @default false
   */
  skipped?: boolean | undefined
}

export const anchorsSchema: Schema<AnchorsOptions> = {
  ...levelSchema,
  position: rules.oneOf('prepend', 'append', 'wrap', 'before', 'after'),
  content: rules.either(hastContentRule, rules.function),
  className: rules.oneOrMany(rules.string),
  properties: rules.rule(
    'an object of hast properties, without `href` (see `hrefPrefix`) or `id`',
    (value) => isRecord(value) && !('href' in value) && !('id' in value),
  ),
  label: rules.text,
  skipped: rules.boolean,
}
