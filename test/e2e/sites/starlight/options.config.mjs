import {unified} from '@astrojs/markdown-remark'
import starlight from '@astrojs/starlight'
import toc from 'rehype-toc-kit/starlight'

const log = ({headings, file}) =>
  console.log(`A step saw ${headings.length} heading in ${file.path}`)
const plugins = [toc({number: true, partials: true, steps: [log]})]

export default {
  integrations: [starlight({title: 'Docs', plugins})],
  markdown: {processor: unified()},
}
