import {fromJekyllKeys} from '@rehype-toc-kit/compat/internal'
import {type EditedHtml, editHtml} from '@rehype-toc-kit/html'
import type {Filters, LookUp} from '@rehype-toc-kit/liquid/internal'
import {jekyllTocScope, noLimits, tocGenerate} from '@rehype-toc-kit/liquid/internal'
import {isRecord, type Page} from '@rehype-toc-kit/model/internal'
import type {Options} from '@rehype-toc-kit/toc'
import {createTask} from '@rehype-toc-kit/toc/internal'
import {hostEnvironment, withDefaults} from '../shared/host-options.js'
import {keepHostIds} from '../shared/keep-ids.js'
import {idAttributeIds, type Slugify} from './id-attribute.js'

const endOfList = '\n<!--end of the list-->\n'

/** The filters of `rehype-toc-kit/liquid`, on `rehypeToc`'s steps. */
export function filtersFor(
  given: Options,
  warn: (message: string) => void,
  siteSlugify: () => Slugify | undefined,
): Filters {
  /** `forced` wins over the site's options and the page's. */
  function edit(html: string, lookUp: LookUp, forced: Options = {}): EditedHtml {
    const path = String(lookUp('page', 'inputPath') ?? 'a page')
    // In front matter the levels are ours too, and a wrong one is only a warning.
    const {options: keys, matter} = jekyllTocScope(lookUp, ['min_level', 'max_level'])
    const at = isRecord(forced.insert) && forced.insert.at
    const toc = at && isRecord(matter.toc) ? {...matter.toc, at} : matter.toc
    const site = withDefaults(fromJekyllKeys(keys))
    const {settings, run} = createTask(withDefaults(forced, site, given), hostEnvironment())
    const runAtPath = (page: Page): unknown => {
      page.file.path = path
      const slugify = siteSlugify()
      if (slugify) keepHostIds(page, given, idAttributeIds(page, slugify))
      return run(page)
    }
    const data = {matter: {...matter, toc, no_toc: lookUp('no_toc')}}
    const edited = editHtml(html, {settings, run: runAtPath}, noLimits, data)
    // Their positions are in HTML that the author never sees.
    for (const {reason, ruleId} of edited.file.messages) warn(`${path}: ${reason} (${ruleId})`)
    return edited
  }

  return {
    toc: (html, lookUp) => edit(html, lookUp).html,
    // A marker of our own gets the very list that the page would, with all of its settings.
    toc_only: (html, lookUp) =>
      edit(`<toc></toc>${endOfList}${html}`, lookUp, {insert: true}).html.split(endOfList, 1)[0],
    // A list only where the author asks for one, and its id is left to `toc_only`.
    inject_anchors: (html, lookUp) =>
      edit(html, lookUp, given.insert === false ? {} : {insert: {at: 'marker', listId: ''}}).html,
    toc_entries: (html, lookUp) => edit(html, lookUp, {extract: {key: 'toc'}}).file.data.toc,
    toc_generate: tocGenerate,
  }
}
