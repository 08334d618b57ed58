import {mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {compileMdx} from 'nextra/compile'
import {renderPage, toHtml} from './react.js'
import {printPages, rehypePlugins} from './setup.js'

const out = `out/${process.pid}`
mkdirSync(`${out}/nextra`, {recursive: true})

await printPages('nextra', async (filePath) => {
  const code = await compileMdx(readFileSync(filePath, 'utf8'), {
    filePath,
    codeHighlight: false,
    latex: true,
    mdxOptions: {
      format: 'detect',
      outputFormat: 'program',
      providerImportSource: import.meta.resolve('./react.js'),
      rehypePlugins,
    },
  })
  writeFileSync(`${out}/${filePath}.js`, code.replace(/(from ['"].*\.mdx)/g, '$1.js'))
  const page = await import(`./${out}/${filePath}.js`)
  return {
    html: renderPage(page),
    sidebar: page.toc.map(({id, value}) => ({id, html: toHtml(value)})),
    title: page.metadata.title,
    entries: page.tocEntries,
  }
})
