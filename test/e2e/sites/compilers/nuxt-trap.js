// Runs Nuxt's processor without the search for headings that follows it in `parseMarkdown`.
import {createParseProcessor} from '@nuxtjs/mdc/runtime/parser/index'
import {printPages, rehypePlugins} from './setup.js'

const [[instance]] = rehypePlugins
const processor = await createParseProcessor({rehype: {plugins: {toc: {instance}}}})
const parse = async (value) => (await processor.process(value)).result.body

await printPages('nuxt', async () => {
  const {children} = await parse('## One\n\nText.')
  return {html: '', sidebar: [], count: children.reduce((sum) => sum + 1, 0)}
})
