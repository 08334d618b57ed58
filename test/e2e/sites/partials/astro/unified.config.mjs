import {unified} from '@astrojs/markdown-remark'
import mdx from '@astrojs/mdx'
import toc from 'rehype-toc-kit/astro'

// `optimize` turns a partial's elements into strings of HTML.
export default {
  integrations: [toc({partials: true, number: true, minLevel: 2}), mdx({optimize: true})],
  markdown: {processor: unified()},
}
