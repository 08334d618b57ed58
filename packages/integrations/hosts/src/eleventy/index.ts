import {type Filter, type LookUp, register} from '@rehype-toc-kit/liquid/internal'
import {isRecord, OptionError} from '@rehype-toc-kit/model/internal'
import type {Options} from '@rehype-toc-kit/toc'
import {withDefaults} from '../shared/host-options.js'
import {tooOld} from '../shared/versions.js'
import {filtersFor} from './filters.js'
import {type PluginList, slugifyOf} from './id-attribute.js'

export type {Options}

/** The part of Eleventy's config that we use, so that it need not be a dependency. */
interface Config extends PluginList {
  addGlobalData(name: string, value: unknown): unknown
  addNunjucksFilter(
    name: string,
    filter: (this: Nunjucks, ...values: unknown[]) => unknown,
  ): unknown
  addNunjucksShortcode(name: string, tag: (this: Nunjucks, html: unknown) => unknown): unknown
  amendLibrary(name: string, amend: (library: never) => void): unknown
  on(event: string, listener: () => void): unknown
}

interface Nunjucks {
  ctx: Record<string, unknown>
  env: {getFilter(name: 'safe'): (html: string) => unknown}
}

const dataKey = 'rehypeTocKitPage'

/** An Eleventy plugin, for `config.addPlugin(toc, options)`. It takes `rehypeToc`'s options. */
export default function eleventyToc(config: Config, options?: Readonly<Options> | null): void {
  if (typeof config?.addNunjucksFilter !== 'function') {
    throw new OptionError('write `config.addPlugin(toc, options)`, without calling `toc`')
  }
  if (typeof config.amendLibrary !== 'function') throw new OptionError(tooOld('Eleventy'))
  // A page goes through several filters, and each would say the same.
  const said = new Set<string>()
  config.on('eleventy.before', () => said.clear())
  const warn = (message: string): void => {
    if (!said.has(message)) console.warn(`[rehype-toc-kit] ${message}`)
    said.add(message)
  }
  const filters = filtersFor(withDefaults(options), warn, () => slugifyOf(config, warn))

  config.amendLibrary('liquid', (engine) => register(engine, filters))

  const pageDataOf = keepPageData(config)
  const apply = (name: string, filter: Filter, {ctx}: Nunjucks, html: unknown): unknown => {
    if (!ctx.page) {
      warn(`\`${name}\` cannot see the page’s front matter: import its macro \`with context\``)
    }
    return filter(String(html ?? ''), lookUpIn(pageDataOf(ctx)))
  }
  for (const [name, filter] of Object.entries(filters)) {
    config.addNunjucksFilter(name, function (html, extra) {
      if (extra !== undefined) {
        warn(
          `\`${name}\` takes no options: give them to \`addPlugin\`, or under \`toc\` in the front matter`,
        )
      }
      const result = apply(name, filter, this, html)
      // Marked as safe, an empty string would be true to `{% if %}`.
      return result && typeof result === 'string' ? this.env.getFilter('safe')(result) : result
    })
  }
  config.addNunjucksShortcode('toc', function (html) {
    // Eleventy hands a tag without arguments one empty string.
    return apply('toc', filters.toc_only, this, html === '' ? this.ctx.content : html)
  })
}

/**
 * `{% set toc = … %}` overwrites the page's `toc` in Nunjucks's copy of the data. Gives a function
 * from that copy to the data as it was.
 */
function keepPageData(config: Config): (copy: Nunjucks['ctx']) => unknown {
  config.addGlobalData(`eleventyComputed.${dataKey}`, () => (data: unknown) => () => data)
  // Without a deep merge, a page's own `eleventyComputed` replaces ours. The first filter on the
  // page still sees the data, as it runs before its result is assigned.
  const firstSeen = new Map<unknown, object>()
  config.on('eleventy.before', () => firstSeen.clear())
  return (copy) => {
    const original = copy[dataKey]
    if (typeof original === 'function') return original()
    if (copy.page && !firstSeen.has(copy.page)) firstSeen.set(copy.page, {...copy})
    return firstSeen.get(copy.page) ?? copy
  }
}

function lookUpIn(data: unknown): LookUp {
  return (...path) =>
    path.reduce((value, key) => (isRecord(value) ? value[key] : undefined), data) ?? undefined
}
