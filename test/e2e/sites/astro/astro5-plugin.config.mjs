// Astro 5.
import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import rehypeToc from 'rehype-toc-kit'

export default defineConfig({
  integrations: [mdx()],
  markdown: {rehypePlugins: [[rehypeToc, {minLevel: 2, insert: {at: 'marker'}}]]},
})
