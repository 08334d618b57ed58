import footnote from 'markdown-it-footnote'
import toc from 'rehype-toc-kit/eleventy'

/** A config that builds every page with one layout. */
export function configFor({layout, options, site = {}}) {
  return (config) => {
    config.addPlugin(toc, options)
    config.addGlobalData('layout', layout)
    config.addGlobalData('site', site)
    config.amendLibrary('md', (markdown) => markdown.use(footnote))
    return {dir: {input: 'pages'}}
  }
}
