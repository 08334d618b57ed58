// Astro's types are written out as far as we use them, so that it need not be a dependency.
import {OptionError} from '@rehype-toc-kit/model/internal'
import {forSatteri, forUnified, type Run} from './plugins.js'

export interface Integration {
  name: string
  hooks: {'astro:config:setup'(setup: Setup): void}
}

export interface Config {
  integrations: Array<{name: string}>
  /** There is no `processor` before Astro 6.4. */
  markdown: {rehypePlugins?: unknown[]; processor?: {name: string; options?: object}}
}

interface Setup {
  config: Config
  logger: {warn(message: string): void}
  updateConfig(config: object): unknown
}

interface Plan extends Omit<Run, 'finish'> {
  /** At most this many of the site's plugins run before ours. */
  position?: number
}

const name = 'rehype-toc-kit'

export function integration(planFor: (setup: Setup) => Plan): Integration {
  // Later integrations may add plugins or swap the processor, so we queue up behind them all.
  const last: Integration = {
    name,
    hooks: {'astro:config:setup': (setup) => addPlugin(setup, planFor(setup))},
  }
  return {
    name,
    hooks: {'astro:config:setup': (setup) => void setup.updateConfig({integrations: [last]})},
  }
}

/** The list of plugins that the site's processor runs on HTML. */
export function pluginsOf({markdown}: Config): {plugins: unknown[]; isSatteri: boolean} {
  const lists = (markdown.processor?.options ?? markdown) as Record<string, unknown[] | undefined>
  const plugins = lists.hastPlugins ?? lists.rehypePlugins
  if (plugins) return {plugins, isSatteri: plugins === lists.hastPlugins}
  throw new OptionError(
    `\`markdown.processor\` is '${markdown.processor?.name}', which takes no plugins of ours: ` +
      'use `satteri()` or `unified()`',
  )
}

/** A plugin may be given as a function, an object or a package's name, alone or with options. */
export function nameOf(entry: unknown): string {
  const [plugin] = [entry].flat() as Array<string | {name?: string} | undefined>
  return typeof plugin === 'string' ? plugin : (plugin?.name ?? '')
}

function addPlugin({config, logger, updateConfig}: Setup, plan: Plan): void {
  const {plugins, isSatteri} = pluginsOf(config)
  const seen = new Set<string | undefined>()
  const plugin = (isSatteri ? forSatteri : forUnified)({
    ...plan,
    finish(path, warnings) {
      seen.add(path?.replaceAll('\\', '/'))
      for (const warning of warnings) logger.warn(warning)
    },
  })
  // Astro empties its cache of collections when the config, as JSON, has changed.
  const toJSON = (): string => JSON.stringify(plan.options, showCode)
  // Late, to see the headings of other plugins, but before those that would take a suffix for words.
  const before = plugins.slice(0, plan.position)
  const slugger = before.findIndex((other) => /slug|heading-?ids|autolink/i.test(nameOf(other)))
  plugins.splice(slugger < 0 ? before.length : slugger, 0, Object.assign(plugin, {toJSON}))

  // The options of `mdx()` replace the site's, and no integration can reach them.
  const transform = (code: string, id: string): undefined => {
    if (!id.endsWith('.mdx') || seen.has(id) || code.includes('tocEntries')) return
    logger.warn(
      `${id} got no table of contents, because \`mdx({…})\` has a processor or plugins of its ` +
        'own: move them to `markdown`, or add `rehypeToc` to them',
    )
  }
  updateConfig({vite: {plugins: [{name, enforce: 'post', transform}]}})
}

function showCode(_key: string, value: unknown): unknown {
  return typeof value === 'function' ? String(value) : value
}
