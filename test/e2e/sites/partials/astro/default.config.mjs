import mdx from '@astrojs/mdx'
import toc from 'rehype-toc-kit/astro'

export default {integrations: [toc({partials: true, minLevel: 2}), mdx()]}
