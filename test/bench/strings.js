// String in, string out.
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {addToc} from 'rehype-toc-kit/html'
import {unified} from 'unified'
import {manualPages} from '../corpus/pages.js'
import {runJekyllToc} from '../support/jekyll-toc.js'
import {printTable, race, verdict} from './measure.js'
import {peers} from './subjects.js'

const pipeline = unified().use(rehypeParse).use(peers).use(rehypeStringify).freeze()

/** Timed inside Ruby, without its start-up. */
function timeJekyllToc(pages) {
  try {
    const results = runJekyllToc(
      pages.map((html) => ({html, config: {}})),
      '--time',
    )
    return results.reduce((sum, {milliseconds}) => sum + milliseconds, 0)
  } catch {
    return 'not installed'
  }
}

const manual = manualPages('nodejs-doc')
const rows = ['64 pages', 'all.html'].map((part) => {
  const pages = manual
    .filter(({name}) => (name === 'all.html') === (part === 'all.html'))
    .map(({html}) => html)
  const times = race(
    {
      ours: () => pages.map((html) => addToc(html)),
      peers: () => pages.map((html) => String(pipeline.processSync(html))),
    },
    () => {},
    {rounds: 5, warmUps: 1},
  )
  return {
    page: `Node.js manual, ${part}`,
    'addToc ms': times.ours,
    'parse + peers + stringify ms': times.peers,
    '× faster': times.peers / times.ours,
    'jekyll-toc ms': timeJekyllToc(pages),
  }
})
printTable('Strings', rows)
for (const row of rows)
  console.log(verdict(row['× faster'] >= 8, `8 times the peers on ${row.page}`))
