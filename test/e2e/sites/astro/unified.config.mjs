import {unified} from '@astrojs/markdown-remark'
import mdx from '@astrojs/mdx'
import toc from 'rehype-toc-kit/astro'
import {rehypePromote, setMarkdown} from './neighbours.mjs'

const processor = unified({rehypePlugins: [rehypePromote]})

export default {integrations: [toc(), mdx(), setMarkdown({processor})]}
