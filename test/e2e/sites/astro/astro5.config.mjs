import mdx from '@astrojs/mdx'
import toc from 'rehype-toc-kit/astro'
import {rehypePromote, setMarkdown} from './neighbours.mjs'

export default {integrations: [mdx(), toc(), setMarkdown({rehypePlugins: [rehypePromote]})]}
