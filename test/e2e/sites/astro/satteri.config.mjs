import mdx from '@astrojs/mdx'
import toc from 'rehype-toc-kit/astro'
import {satteriPromote} from './neighbours.mjs'

// No processor is named, so this is Astro's default one.
const promote = {
  name: 'promote',
  hooks: {
    'astro:config:setup': ({config}) =>
      void config.markdown.processor.options.hastPlugins.push(satteriPromote),
  },
}

export default {integrations: [mdx(), toc(), promote]}
