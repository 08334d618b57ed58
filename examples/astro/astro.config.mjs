import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import toc from 'rehype-toc-kit/astro'

export default defineConfig({
  integrations: [mdx(), toc({minLevel: 2, insert: {at: 'marker'}})],
})
