import * as eleventy from '@11ty/eleventy'
import footnote from 'markdown-it-footnote'
import toc from 'rehype-toc-kit/eleventy'

/** A config that builds every page with one layout. */
export function configFor({layout, options, site = {}, withUs = true, deepMerge, idAttribute}) {
  return (config) => {
    if (withUs) config.addPlugin(toc, options)
    if (idAttribute) config.addPlugin(eleventy.IdAttributePlugin)
    if (deepMerge === false) config.setDataDeepMerge(false)
    config.addGlobalData('layout', layout)
    config.addGlobalData('site', site)
    config.amendLibrary('md', (markdown) => markdown.use(footnote))
    return {dir: {input: 'pages'}}
  }
}
