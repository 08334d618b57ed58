// Astro 7, with its default processor.
import {satteri} from '@astrojs/markdown-satteri'
import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import satteriToc from 'rehype-toc-kit/satteri'

export default defineConfig({
  integrations: [mdx()],
  markdown: {
    processor: satteri({hastPlugins: [satteriToc({minLevel: 2, insert: {at: 'marker'}})]}),
  },
})
