// What older versions of Astro and its packages need. Astro does not tell an integration its
// version, so each is known by a feature.
import {OptionError} from '@rehype-toc-kit/model/internal'
import {canRunIn, satteriTooOld} from '@rehype-toc-kit/satteri/internal'
import {addPlugin} from './plugin-list.js'
import type {Run} from './plugins.js'
import type {Config, Integration, Processor, Setup} from './types.js'

export function isBeforeAstro5({createCodegenDir}: Setup): boolean {
  return createCodegenDir === undefined
}

/** Before version 6 Astro takes a dash off the end of an id. */
export function trimsDash(setup: Setup): boolean {
  return isBeforeAstro5(setup) || isAstro5(setup.config)
}

/** The first releases of Astro 5 keep cached pages when the config changes. */
export function mayIgnoreConfig(config: Config): boolean {
  // This flag came in 5.5, well after the fix.
  return isAstro5(config) && config.experimental?.headingIdCompat === undefined
}

/**
 * @astrojs/mdx 5 knows no `markdown.processor`, and reads `markdown.rehypePlugins`. Astro warns of
 * whatever is in that list, so only the MDX integration is shown a config with our plugin there.
 */
export function reachOldMdx({integrations, markdown}: Config, run: Run): void {
  const index = integrations.findIndex(({name}) => name === '@astrojs/mdx')
  const mdx = integrations[index] as Integration | undefined
  const configDone = mdx?.hooks?.['astro:config:done']
  if (!markdown.processor || !configDone) return
  const hooks: Integration['hooks'] = {
    ...mdx.hooks,
    'astro:config:done'({config, ...rest}) {
      const rehypePlugins = [...(config.markdown.rehypePlugins ?? [])]
      addPlugin(rehypePlugins, {...run, isSatteri: false})
      return configDone({
        ...rest,
        config: {...config, markdown: {...config.markdown, rehypePlugins}},
      })
    },
  }
  integrations[index] = {...mdx, hooks}
}

/** Try Sätteri on one line, without the site's plugins. In a collection Astro would swallow the error. */
export async function checkSatteri(processor: Processor): Promise<void> {
  let canRun = true
  const probe = {
    name: 'rehype-toc-kit-probe',
    text(_node: unknown, context: object) {
      canRun = canRunIn(context)
    },
  }
  const {options} = processor
  processor.options = {...options, mdastPlugins: [], hastPlugins: [probe]}
  const renderer = processor.createRenderer?.({syntaxHighlight: false})
  processor.options = options
  await (await renderer)?.render('Text')
  if (canRun) return
  throw new OptionError(`${satteriTooOld}, which comes with Astro 7, or use \`unified()\``)
}

function isAstro5({legacy}: Config): boolean {
  return legacy?.collections !== undefined
}
