// Our place among the site's plugins.
import {OptionError} from '@rehype-toc-kit/model/internal'
import {asksForOtherIds} from '../shared/keep-ids.js'
import {notingPlugin, type Run, stepsPlugin} from './plugins.js'
import type {Config} from './types.js'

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

/**
 * Put our plugin late, to see the headings of other plugins, but before those that link to ids.
 * At most `limit` plugins run before it. Gives the plugin.
 */
export function addPlugin(plugins: unknown[], run: Run, limit = plugins.length): object {
  const names = plugins.slice(0, limit).map(nameOf)
  const index = names.findIndex((name) => /slug|heading-?ids|autolink/i.test(name))
  const plugin = stepsPlugin(run)
  if (index < 0) {
    plugins.splice(limit, 0, plugin)
  } else if (asksForOtherIds(run.options) || /link|anchor/i.test(names[index] ?? '')) {
    plugins.splice(index, 0, plugin)
  } else {
    // The site has published this plugin's ids, so it has to make them first.
    plugins.splice(index, 1, notingPlugin(run), plugins[index], plugin)
  }
  return plugin
}
