import {register} from 'fumadocs-mdx/node'
import {renderPage, toHtml, useMDXComponents} from './react.js'
import {printPages, setup} from './setup.js'

register({configPath: 'source.config.js'})
const collections = await import('./fumadocs-collection.js')
const pages = setup.hasOwnOptions ? collections.withOwnOptions : collections.pages

await printPages('fumadocs', async (path) => {
  const page = pages.entries.find(({info}) => path.endsWith(`/${info.path}`))
  const exports = (await page.load())._exports
  const props = {name: 'Ada', isPro: false, components: useMDXComponents()}
  return {
    html: renderPage(exports, props),
    sidebar: (exports.toc?.(props) ?? []).map(({url, title}) => ({
      id: url.slice(1),
      html: toHtml(title),
    })),
    search: exports
      .structuredData(props)
      .map((record) => ({...record, content: toHtml(record.content)})),
    entries: exports.tocEntries,
  }
})
