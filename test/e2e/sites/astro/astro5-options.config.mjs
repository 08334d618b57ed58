import mdx from '@astrojs/mdx'
import toc from 'rehype-toc-kit/astro'
import {rehypePromote, setMarkdown} from './neighbours.mjs'

// Only the options differ from astro5.config.mjs.
const options = {skip: {test: ({depth}) => depth > 3}}

export default {integrations: [mdx(), toc(options), setMarkdown({rehypePlugins: [rehypePromote]})]}
