// Astro 7, with unified as its processor.
import {unified} from '@astrojs/markdown-remark'
import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import rehypeToc from 'rehype-toc-kit'

export default defineConfig({
  integrations: [mdx()],
  markdown: {
    processor: unified({rehypePlugins: [[rehypeToc, {minLevel: 2, insert: {at: 'marker'}}]]}),
  },
})
