import {unified} from '@astrojs/markdown-remark'
import starlight from '@astrojs/starlight'
import rehypeToc from 'rehype-toc-kit'

export default {
  integrations: [starlight({title: 'Docs'})],
  markdown: {processor: unified({rehypePlugins: [rehypeToc]})},
}
