import type {Options} from '@rehype-toc-kit/toc'
import {generatorDefaults, withDefaults} from '../shared/host-options.js'
import {integration} from './integration.js'
import {nameOf, pluginsOf} from './plugin-list.js'
import type {Integration} from './types.js'

export type {Options}

/** An Astro integration, for `integrations: [toc()]`. It takes `rehypeToc`'s options. */
export default function astroToc(given?: Readonly<Options> | null): Integration {
  const options = withDefaults(given)
  return integration(({config, logger}) => {
    if (!config.integrations.some(({name}) => name === '@astrojs/starlight')) {
      const hasAnchors = pluginsOf(config).plugins.some((it) =>
        /autolink-?headings/i.test(nameOf(it)),
      )
      return {options: withDefaults(options, {anchors: !hasAnchors})}
    }
    logger.warn(
      'Starlight’s sidebar does not follow this integration: in its place, write ' +
        '`starlight({plugins: [toc()]})` with the import rehype-toc-kit/starlight',
    )
    return {options: withDefaults(options, generatorDefaults), position: 0}
  })
}
