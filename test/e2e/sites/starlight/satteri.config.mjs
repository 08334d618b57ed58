import {satteri} from '@astrojs/markdown-satteri'
import starlight from '@astrojs/starlight'
import toc from 'rehype-toc-kit/starlight'
import {satteriPromote} from '../neighbours.mjs'

export default {
  integrations: [starlight({title: 'Docs', plugins: [toc()]})],
  markdown: {processor: satteri({hastPlugins: [satteriPromote]})},
}
