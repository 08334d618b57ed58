// Markdown to HTML on each of Astro's two processors.
import rehypeStringify from 'rehype-stringify'
import rehypeToc from 'rehype-toc-kit'
import satteriToc from 'rehype-toc-kit/satteri'
import {markdownToHtml} from 'satteri'
import {readers} from '../support/pipelines.js'
import {printTable, race} from './measure.js'
import {guide} from './subjects.js'

const hastPlugins = [satteriToc()]
const processor = readers.markdown().use(rehypeToc).use(rehypeStringify).freeze()

const times = race(
  {
    'Sätteri alone': (markdown) => markdownToHtml(markdown),
    'Sätteri + satteriToc': (markdown) => markdownToHtml(markdown, {hastPlugins}),
    'unified + rehypeToc': (markdown) => processor.processSync(markdown),
  },
  () => guide(500, 'markdown'),
  {rounds: 21, warmUps: 10},
)
printTable(
  'Markdown with 500 headings',
  Object.entries(times).map(([route, ms]) => ({route, ms})),
)
