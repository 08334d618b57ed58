import {readFileSync} from 'node:fs'
import {compileMdx} from 'nextra/compile'
import {importPage, renderPage, toHtml} from './react.js'
import {printPages, rehypePlugins, setup} from './setup.js'

/** A host that has stopped reading our list. */
const forget = () => (_, file) => void Object.assign(file.data, {toc: []})

await printPages('nextra', async (filePath) => {
  const compiled = await compileMdx(readFileSync(filePath, 'utf8'), {
    filePath,
    codeHighlight: false,
    latex: true,
    search: true,
    mdxOptions: {
      format: 'detect',
      jsx: true,
      outputFormat: 'program',
      providerImportSource: 'nextra/mdx',
      rehypePlugins: setup.isChanged ? [...rehypePlugins, forget] : rehypePlugins,
    },
  })
  // Nextra 3 returns more than the code, and its loader adds the exports.
  const code = compiled.result
    ? `${compiled.result}\nexport {MDXLayout as default, title}`
    : compiled
  const page = await importPage(filePath, code)
  return {
    html: renderPage(page),
    sidebar: (page.toc ?? page.useTOC({})).map(({id, value}) => ({id, html: toHtml(value)})),
    title: page.metadata?.title ?? page.title,
    search: Object.keys(compiled.structurizedData ?? {}),
    entries: page.tocEntries,
  }
})
