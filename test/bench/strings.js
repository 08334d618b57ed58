// String in, string out.
import {HTMLRewriter} from 'html-rewriter-wasm'
import {Tokenizer as KeptTokenizer} from 'htmlparser2'
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import {addToc} from 'rehype-toc-kit/html'
import {unified} from 'unified'
import {Tokenizer} from '../../packages/readers/dist/raw/tokenizer.js'
import {manualPages} from '../corpus/pages.js'
import {runJekyllToc} from '../support/jekyll-toc.js'
import {median, printTable, race} from './measure.js'
import {peers} from './subjects.js'

const pipeline = unified().use(rehypeParse).use(peers).use(rehypeStringify).freeze()

/** lol-html does far less than the others: it only gives each heading a numbered id. */
async function markHeadings(html) {
  const chunks = []
  const rewriter = new HTMLRewriter((chunk) => chunks.push(chunk))
  let count = 0
  rewriter.on('h1, h2, h3, h4, h5, h6', {
    element: (heading) => void heading.setAttribute('id', `heading-${count++}`),
  })
  await rewriter.write(Buffer.from(html))
  await rewriter.end()
  rewriter.free()
  return Buffer.concat(chunks).toString()
}

const contenders = {
  ours: (html) => addToc(html).html,
  peers: (html) => String(pipeline.processSync(html)),
  lol: markHeadings,
}

/** Like `race`, but lol-html has to be awaited. */
async function raceOn(pages) {
  const time = async (contender) => {
    globalThis.gc({type: 'minor'})
    globalThis.gc({type: 'minor'})
    const start = performance.now()
    for (const html of pages) await contender(html)
    return performance.now() - start
  }
  const times = {ours: [], peers: [], lol: []}
  for (let round = -2; round < 7; round++) {
    for (const [name, contender] of Object.entries(contenders)) {
      const milliseconds = await time(contender)
      if (round >= 0) times[name].push(milliseconds)
    }
  }
  return Object.values(times).map(median)
}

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

const [node, git] = [manualPages('nodejs-doc'), manualPages('git-doc')]
const isSmall = ({html}) => Buffer.byteLength(html) >= 8000 && Buffer.byteLength(html) <= 25_000
const chapters = node.filter(({name}) => name !== 'all.html')
const sets = {
  'Node.js manual': chapters,
  'Git manual': git,
  'both manuals, 8 to 25 kB': [...node, ...git].filter(isSmall),
  'all.html': node.filter(({name}) => name === 'all.html'),
}

const rows = []
for (const [name, set] of Object.entries(sets)) {
  const pages = set.map(({html}) => html)
  const [ours, theirs, lol] = await raceOn(pages)
  rows.push({
    pages: `${name} (${pages.length})`,
    'addToc ms': ours,
    'parse + peers + stringify ms': theirs,
    '× faster': theirs / ours,
    'lol-html ms': lol,
    'addToc, × its time': (ours / lol).toFixed(2),
    'its × faster': theirs / lol,
    'jekyll-toc ms': timeJekyllToc(pages),
  })
}
printTable('Strings', rows)

// Why the reader has a tokenizer of its own.
const callbacks =
  `attribdata attribentity attribend attribname cdata closetag comment declaration end
  opentagend opentagname processinginstruction selfclosingtag text textentity`.split(/\s+/)
const idle = Object.fromEntries(callbacks.map((name) => [`on${name}`, () => {}]))
const tokenizers = {
  ours(html) {
    const tokenizer = new Tokenizer().moveTo(html)
    while (tokenizer.end < html.length) tokenizer.next()
  },
  htmlparser2(html) {
    const tokenizer = new KeptTokenizer({decodeEntities: false}, idle)
    tokenizer.write(html)
    tokenizer.end()
  },
}
const onChapters = Object.entries(tokenizers).map(([name, tokenize]) => [
  name,
  () => {
    for (const {html} of chapters) tokenize(html)
  },
])
const times = race(Object.fromEntries(onChapters), () => {})
printTable(
  'Only tokenizing the Node.js manual',
  Object.entries(times).map(([tokenizer, ms]) => ({tokenizer, ms})),
)
