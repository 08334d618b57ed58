// Fumadocs MDX 11 compiles pages only in its webpack loader.
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import loader from 'fumadocs-mdx/loader-mdx'
import {importPage, renderPage, toHtml, useMDXComponents} from './react.js'
import {printPages} from './setup.js'

// Its `toc` cannot reach the components of a theme.
globalThis.Badge = useMDXComponents().Badge

mkdirSync('.source', {recursive: true})
writeFileSync('.source/source.config.mjs', "export {default} from '../source.config.js'")

function load(file) {
  return new Promise((resolve, reject) => {
    const context = {
      async: () => (error, code) => (error ? reject(error) : resolve(code)),
      addDependency() {},
      cacheable() {},
      getOptions: () => ({_ctx: {configPath: 'source.config.js'}}),
      context: '.',
      resourcePath: path.resolve(file),
      resourceQuery: '',
    }
    loader.call(context, readFileSync(file, 'utf8'))
  })
}

await printPages('fumadocs', async (file) => {
  // Pages had no props then.
  if (file.endsWith('runtime.mdx')) return {html: '', sidebar: []}
  const page = await importPage(file, await load(file))
  const {headings, contents} = page.structuredData
  return {
    html: renderPage(page),
    sidebar: (page.toc ?? []).map(({url, title}) => ({id: url.slice(1), html: toHtml(title)})),
    search: [...headings, ...contents],
    entries: page.tocEntries,
  }
})
