// Astro keeps the pages of collections in a cache, which other options of ours have to empty.
import {useTestedVersion} from '../shared/versions.js'
import {mayIgnoreConfig} from './older-versions.js'
import type {Run} from './plugins.js'
import type {Setup} from './types.js'

/** Gives a function for the end of the build, which warns if Astro has not seen our options. */
export function tieCacheToOptions(setup: Setup, plugin: object, run: Run): () => void {
  const key = JSON.stringify(run, showCode)
  let isRead = false
  let hasCollections = false

  // Astro empties the cache when the config, as JSON, has changed.
  const toJSON = (): string => {
    isRead = true
    return key
  }
  Object.assign(plugin, {toJSON})
  if (mayIgnoreConfig(setup.config)) {
    separateCache(setup, key)
    return () => {}
  }

  const transform = (_code: string, id: string): undefined => {
    hasCollections ||= /\/content[./]config\.m?[jt]s$/.test(id)
  }
  setup.updateConfig({vite: {plugins: [{name: 'rehype-toc-kit-cache', transform}]}})
  return () => {
    if (isRead || !hasCollections) return
    setup.logger.warn(
      'Astro’s cache does not follow the options of `toc()`: after you change them, run ' +
        `\`astro build --force\`, or ${useTestedVersion('Astro')}`,
    )
  }
}

function separateCache({config, updateConfig}: Setup, key: string): void {
  let hash = 0
  for (const sign of key) hash = (hash * 31 + sign.charCodeAt(0)) >>> 0
  updateConfig({cacheDir: new URL(`toc-${hash.toString(36)}/`, config.cacheDir)})
}

function showCode(_key: string, value: unknown): unknown {
  return typeof value === 'function' || value instanceof RegExp ? String(value) : value
}
