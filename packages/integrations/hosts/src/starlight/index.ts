import {isRecord, OptionError} from '@rehype-toc-kit/model/internal'
import type {Options} from '@rehype-toc-kit/toc'
import {type Config, type Integration, integration, pluginsOf} from '../astro/integration.js'
import {pathOf} from '../astro/plugins.js'
import {generatorDefaults, withDefaults} from '../shared/host-options.js'

export type {Options}

interface Plugin {
  name: string
  hooks: {
    'config:setup'(setup: {
      config: {tableOfContents?: unknown}
      astroConfig: Config
      addIntegration(integration: Integration): void
      addRouteMiddleware(middleware: {entrypoint: string; order: 'pre'}): void
    }): void
  }
}

/** A Starlight plugin, for `starlight({plugins: [toc()]})`. It takes `rehypeToc`'s options. */
export default function starlightToc(given?: Readonly<Options> | null): Plugin {
  const {extract, number, minLevel = 1, maxLevel = 6} = withDefaults(given)
  const {frontmatter = 'tocEntries'} = isRecord(extract) ? extract : {}
  if (extract === false || frontmatter !== 'tocEntries') {
    throw new OptionError(
      'Starlight’s sidebar is made from `tocEntries`: ' +
        `remove \`${extract ? 'extract.frontmatter' : 'extract: false'}\``,
    )
  }
  const prepare = (data: Record<string, unknown>): void => {
    const page = isRecord(data.astro) && data.astro.frontmatter
    if (!isRecord(page)) return
    // The route middleware sees nothing but front matter.
    if (number) page.tocIsNumbered = true
    // `matter` is read before Astro's front matter.
    const toc = withLevels(page)
    if (toc) data.matter = {toc}
  }
  return {
    name: 'rehype-toc-kit',
    hooks: {
      'config:setup'({config, astroConfig, addIntegration, addRouteMiddleware}) {
        // Where the user gives one level, Starlight's other must not cross it.
        const own = levelsOf(config.tableOfContents)
        const options = withDefaults(given, generatorDefaults, {
          minLevel: Math.min(own.minLevel, maxLevel),
          maxLevel: Math.max(own.maxLevel, minLevel),
        })
        // Starlight's plugins are yet to be added. They copy a heading's text, so ours goes first.
        const position = pluginsOf(astroConfig).plugins.length
        addIntegration(integration(() => ({options, position, prepare})))
        // Vite leaves a package name to Node, which cannot resolve `astro:content`; a path it bundles.
        const entrypoint = pathOf(new URL('./route.js', import.meta.url))
        addRouteMiddleware({entrypoint, order: 'pre'})
      },
    },
  }
}

/** What `tableOfContents` means to Starlight, in its config and in front matter. */
function levelsOf(tableOfContents: unknown): {minLevel: number; maxLevel: number} {
  const {minHeadingLevel = 2, maxHeadingLevel = 3} = isRecord(tableOfContents)
    ? tableOfContents
    : {}
  return {minLevel: Number(minHeadingLevel), maxLevel: Number(maxHeadingLevel)}
}

/** A page's `toc` with its `tableOfContents` in our words, if it has one. */
function withLevels({toc = true, tableOfContents}: Record<string, unknown>): object | undefined {
  if (!tableOfContents || (toc !== true && !isRecord(toc))) return undefined
  return {...levelsOf(tableOfContents), ...(isRecord(toc) && toc)}
}
