import {tooOld} from '../shared/versions.js'
import {tieCacheToOptions} from './cache.js'
import {checkSatteri, isBeforeAstro5, reachOldMdx, trimsDash} from './older-versions.js'
import {addPlugin, pluginsOf} from './plugin-list.js'
import type {Run} from './plugins.js'
import type {Integration, Setup} from './types.js'

interface Plan extends Pick<Run, 'options' | 'prepare'> {
  /** At most this many of the site's plugins run before ours. */
  position?: number | undefined
}

const name = 'rehype-toc-kit'

export function integration(planFor: (setup: Setup) => Plan): Integration {
  // Later integrations may add plugins or swap the processor, so we queue up behind them all.
  const queueUp = ({updateConfig}: Setup): void => {
    updateConfig({integrations: [lastIntegration(planFor)]})
  }
  return {name, hooks: {'astro:config:setup': queueUp}}
}

function lastIntegration(planFor: (setup: Setup) => Plan): Integration {
  const seen = new Set<string | undefined>()
  const failures = new Map<string | undefined, string>()
  let plugin: object | undefined
  let checkCache: (() => void) | undefined

  const hooks: Integration['hooks'] = {
    'astro:config:setup'(setup) {
      const {config, logger, updateConfig} = setup
      if (isBeforeAstro5(setup)) logger.warn(tooOld('Astro'))
      const {plugins, isSatteri} = pluginsOf(config)
      const {position, ...plan} = planFor(setup)
      const run: Run = {
        ...plan,
        isSatteri,
        trimsDash: trimsDash(setup),
        finish(path, warnings) {
          seen.add(path?.replaceAll('\\', '/'))
          for (const warning of warnings) logger.warn(warning)
        },
        fail: (path, error) => failures.set(path, String(error)),
      }
      plugin = addPlugin(plugins, run, position)
      checkCache = tieCacheToOptions(setup, plugin, run)
      reachOldMdx(config, run)
      updateConfig({vite: {plugins: [warnOfUnseenMdx(setup, seen)]}})
    },

    async 'astro:config:done'({config, logger}) {
      const {plugins, isSatteri} = pluginsOf(config)
      if (!plugins.includes(plugin)) {
        logger.warn(
          'No page will get a table of contents, because another integration has replaced the ' +
            'Markdown plugins: set `markdown.processor` in the config itself',
        )
      } else if (isSatteri && config.markdown.processor) {
        await checkSatteri(config.markdown.processor)
      }
    },

    'astro:build:done'() {
      checkCache?.()
      // After an error in a collection, Astro leaves the page empty and goes on.
      if (failures.size === 0) return
      const reasons = [...failures].map(([path, error]) => `\n${path}: ${error}`)
      throw new Error(
        `${name}: these pages came out empty. Mend the cause, then run \`astro build --force\`.` +
          reasons.join(''),
      )
    },
  }
  return {name, hooks}
}

/** A Vite plugin. The options of `mdx()` replace the site's, and no integration can reach them. */
function warnOfUnseenMdx({logger}: Setup, seen: ReadonlySet<string | undefined>): object {
  const transform = (code: string, id: string): undefined => {
    if (!id.endsWith('.mdx') || seen.has(id) || code.includes('tocEntries')) return
    logger.warn(
      `${id} got no table of contents, because \`mdx({…})\` has a processor or plugins of its ` +
        'own: move them to `markdown`, or add `rehypeToc` to them',
    )
  }
  return {name, enforce: 'post', transform}
}
