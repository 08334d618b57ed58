import {isRecord, OptionError} from '@rehype-toc-kit/model/internal'
import type {Options} from '@rehype-toc-kit/toc'
import {integration} from '../astro/integration.js'
import {pluginsOf} from '../astro/plugin-list.js'
import type {Config, Integration} from '../astro/types.js'
import {generatorDefaults, withDefaults} from '../shared/host-options.js'
import {tooOld} from '../shared/versions.js'

export type {Options}

interface Plugin {
  name: string
  hooks: {'config:setup'(setup: Setup): void}
}

interface Setup {
  config: {tableOfContents?: unknown; markdown?: {headingLinks?: boolean | undefined} | undefined}
  astroConfig: Config
  addIntegration(integration: Integration): void
  addRouteMiddleware(middleware: {entrypoint: string; order: 'pre'}): void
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
  const hooks = hooksOf(({config, astroConfig, addIntegration, addRouteMiddleware}) => {
    // Where the user gives one level, Starlight's other must not cross it.
    const own = levelsOf(config.tableOfContents)
    const options = withDefaults(given, generatorDefaults, {
      minLevel: Math.min(own.minLevel, maxLevel),
      maxLevel: Math.max(own.maxLevel, minLevel),
    })
    // Starlight's anchors are yet to be added, and ours has to run first. On Sätteri their plugin
    // has no name to find it by.
    const {plugins, isSatteri} = pluginsOf(astroConfig)
    const position =
      isSatteri && config.markdown?.headingLinks !== false ? plugins.length : undefined
    addIntegration(integration(() => ({options, position, prepare})))
    // Vite leaves a package name to Node, which cannot resolve `astro:content`; a path it bundles.
    const entrypoint = pathOf(new URL('./route.js', import.meta.url))
    addRouteMiddleware({entrypoint, order: 'pre'})
  })
  return {name: 'rehype-toc-kit', hooks}
}

/**
 * An old Starlight asks only for the hook `setup`, and a new one refuses a plugin that has both.
 * So `setup` is there only for a Starlight that has not asked for `config:setup`.
 */
function hooksOf(configSetup: (setup: Setup) => void): Plugin['hooks'] {
  let isKnown = false
  const refuse = (): never => {
    throw new OptionError(tooOld('Starlight'))
  }
  const hooks = {
    get 'config:setup'() {
      isKnown = true
      return configSetup
    },
    get setup() {
      return isKnown ? undefined : refuse
    },
  }
  return hooks
}

/** A file's path as Vite writes it: with forward slashes on Windows too, and `//server` for a share. */
function pathOf({host, pathname}: URL): string {
  const path = decodeURIComponent(pathname)
  return host ? `//${host}${path}` : path.replace(/^\/(?=[a-z]:)/i, '')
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
