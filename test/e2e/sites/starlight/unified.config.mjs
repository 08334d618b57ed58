import {unified} from '@astrojs/markdown-remark'
import starlight from '@astrojs/starlight'
import toc from 'rehype-toc-kit/starlight'
import {rehypePromote} from '../neighbours.mjs'

export default {
  integrations: [starlight({title: 'Docs', plugins: [toc()]})],
  markdown: {processor: unified({rehypePlugins: [rehypePromote]})},
}
