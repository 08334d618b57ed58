// The loader of Docusaurus, as webpack calls it. The setup's `loader` names its package.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import remarkMath from 'remark-math'
import {importPage, renderPage} from './react.js'
import {printPages, rehypePlugins, setup} from './setup.js'

const loader = createRequire(import.meta.url)(setup.loader).default
const options = {
  remarkPlugins: [remarkMath],
  rehypePlugins,
  admonitions: true,
  siteDir: path.resolve(),
  staticDirs: [],
  markdownConfig: {
    format: 'detect',
    mdx1Compat: {headingIds: true},
    parseFrontMatter: (file) => file.defaultParseFrontMatter(file),
  },
}

function load(file) {
  return new Promise((resolve, reject) => {
    const context = {
      async: () => (error, code) => (error ? reject(error) : resolve(code)),
      getOptions: () => options,
      query: options,
      resourcePath: path.resolve(file),
      _compiler: {name: 'server'},
    }
    loader.call(context, readFileSync(file, 'utf8')).catch(reject)
  })
}

await printPages('docusaurus', async (file) => {
  const page = await importPage(file, await load(file))
  return {html: renderPage(page), sidebar: page.toc.map(({id, value}) => ({id, html: value}))}
})
