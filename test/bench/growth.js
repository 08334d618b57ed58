// What ten times the headings cost, in time and memory.
import rehypeToc from 'rehype-toc-kit'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {median, printTable} from './measure.js'

const processor = unified().use(rehypeToc).freeze()

function treeOf(count, titleOf) {
  const children = Array.from({length: count}, (_, index) => ({
    type: 'element',
    tagName: `h${2 + (index % 3)}`,
    properties: {},
    children: [{type: 'text', value: titleOf(index)}],
  }))
  return {type: 'root', children}
}

function heapUsed() {
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

/** Each round does 100,000 headings and keeps its pages, so both sizes pay for garbage collection. */
function costOf(count, titleOf) {
  const pages = 100_000 / count
  const rounds = Array.from({length: 7}, () => {
    const inputs = Array.from({length: pages}, () => [treeOf(count, titleOf), new VFile()])
    const before = heapUsed()
    const start = performance.now()
    for (const [tree, file] of inputs) processor.runSync(tree, file)
    const time = performance.now() - start
    return [time / pages, (heapUsed() - before) / inputs.length / 2 ** 20]
  })
  return [0, 1].map((index) => median(rounds.map((round) => round[index])))
}

const titles = {different: (index) => `Section ${index}`, 'all the same': () => 'Same title'}
printTable(
  'Growth from 10,000 to 100,000 headings',
  Object.entries(titles).map(([name, titleOf]) => {
    const [small, large] = [10_000, 100_000].map((count) => costOf(count, titleOf))
    return {
      titles: name,
      'from ms': small[0],
      'to ms': large[0],
      '× time': large[0] / small[0],
      'from MiB': small[1],
      'to MiB': large[1],
      '× memory': large[1] / small[1],
    }
  }),
)
