import mdx from '@astrojs/mdx'
import rehypeAutolinkHeadings from 'rehype-autolink-headings'
import toc from 'rehype-toc-kit/astro'
import {rehypePromote} from './neighbours.mjs'

export default {
  integrations: [mdx({rehypePlugins: [rehypePromote]}), toc()],
  markdown: {rehypePlugins: ['rehype-slug', [rehypeAutolinkHeadings, {behavior: 'wrap'}]]},
}
