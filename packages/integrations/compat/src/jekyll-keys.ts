import {type HastContent, rules, type Schema, toLevels} from '@rehype-toc-kit/model/internal'
import {parseFragment} from '@rehype-toc-kit/readers'
import {checkPresetOptions} from './shared.js'

/** The keys under `toc:` in `_config.yml`. */
export interface Options {
  /** @default 1 */
  min_level?: number | undefined
  /** @default 6 */
  max_level?: number | undefined
  /** @default false */
  ordered_list?: boolean | undefined
  /** @default 'no_toc_section' */
  no_toc_section_class?: string | readonly string[] | undefined
  /** @default 'toc' */
  list_id?: string | undefined
  /** @default 'section-nav' */
  list_class?: string | undefined
  sublist_class?: string | undefined
  /** @default 'toc-entry' */
  item_class?: string | undefined
  /** @default 'toc-' */
  item_prefix?: string | undefined
  /** HTML for the inside of each anchor; blank hides the icon. By default the octicon `span`. */
  inject_anchors_content?: string | null | undefined
  /**
   * The Liquid filter to act as: the list and the content, the list alone, or the content alone.
   * @default 'toc'
   */
  filter?: 'toc' | 'toc_only' | 'inject_anchors' | undefined
}

export const jekyllTocSchema: Schema<Options> = {
  min_level: rules.level,
  max_level: rules.level,
  ordered_list: rules.boolean,
  no_toc_section_class: rules.oneOrMany(
    rules.pattern('one class name, without a dot', /^[^\s.]\S*$/),
  ),
  list_id: rules.word,
  list_class: rules.string,
  sublist_class: rules.string,
  item_class: rules.string,
  item_prefix: rules.string,
  inject_anchors_content: rules.string,
  filter: rules.oneOf('toc', 'toc_only', 'inject_anchors'),
}

/** The keys, checked, as the options of our steps. One that is not given stays `undefined`. */
export function fromJekyllKeys(given?: Readonly<Options> | null) {
  const keys = checkPresetOptions(given, jekyllTocSchema)
  const {min_level: minLevel, max_level: maxLevel, no_toc_section_class: classes} = keys
  toLevels({minLevel, maxLevel}, ['min_level', 'max_level'])
  const icon = given?.inject_anchors_content === null ? '' : keys.inject_anchors_content
  const toSelector = (name: string): string => `.${name.replace(/[^\w-]/g, '\\$&')}`
  return {
    minLevel,
    maxLevel,
    skip: {sections: classes ? [classes].flat().map(toSelector) : undefined},
    anchors: {
      content: typeof icon === 'string' ? (parseFragment(icon.trim()) as HastContent) : undefined,
    },
    insert: {
      ordered: keys.ordered_list,
      listId: keys.list_id,
      listClass: keys.list_class,
      sublistClass: keys.sublist_class,
      itemClass: keys.item_class,
      itemPrefix: keys.item_prefix,
    },
  }
}
