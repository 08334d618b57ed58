// Markdown to HTML on each of Astro's two processors.
import assert from 'node:assert/strict'
import rehypeStringify from 'rehype-stringify'
import rehypeToc from 'rehype-toc-kit'
import satteriToc from 'rehype-toc-kit/satteri'
import {markdownToHtml} from 'satteri'
import {readers} from '../support/pipelines.js'
import {printTable, race} from './measure.js'
import {guide} from './subjects.js'

const markdown = guide(500, 'markdown')
const processor = readers.markdown().use(rehypeToc).use(rehypeStringify).freeze()
const [list, ...rest] = processor.runSync(processor.parse(markdown)).children
const isHeading = ({tagName}) => /^h\d$/.test(tagName)
const finished = rest.filter(isHeading)
const nothing = () => {}
const readAll = ({children = []}) => children.forEach(readAll)

/** Sätteri's own share: it visits and reads the nodes that we do, and gets our edits ready-made. */
const replay = {
  name: 'replay',
  options: {position: true},
  element: {filter: [], visit: (node) => void node.properties},
  text: nothing,
  after(root, context) {
    context.insertBefore(root.children[0], list)
    root.children.filter(isHeading).forEach((heading, index) => {
      readAll(heading)
      context.setProperty(heading, 'id', finished[index].properties.id)
      context.insertBefore(heading.children[0], finished[index].children[0])
    })
  },
}

const withPlugin = (plugin) => () => markdownToHtml(markdown, {hastPlugins: [plugin]}).html
const [ours, floor] = [satteriToc(), replay].map(withPlugin)
assert.equal(floor(), ours())

const times = race(
  {
    'Sätteri alone': () => markdownToHtml(markdown),
    'Sätteri + the same reads and edits, ready-made': floor,
    'Sätteri + satteriToc': ours,
    'unified + rehypeToc': () => processor.processSync(markdown),
  },
  nothing,
  {rounds: 41, warmUps: 10},
)
printTable(
  'Markdown with 500 headings',
  Object.entries(times).map(([route, ms]) => ({route, ms})),
)
