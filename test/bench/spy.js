// What the scroll spy costs in one frame of scrolling, in Chromium.
import {readFileSync} from 'node:fs'
import {addToc} from 'rehype-toc-kit/html'
import {bundle} from '../support/bundle.js'
import {launchChromium} from '../support/chromium.js'
import {median, printTable} from './measure.js'

const style = readFileSync(new URL(import.meta.resolve('rehype-toc-kit/style.css')), 'utf8')
const client = bundle(
  "import {scrollSpy} from 'rehype-toc-kit/client'; window.scrollSpy = scrollSpy",
  'iife',
)

function pageOf(count, className) {
  const sections = Array.from({length: count}, (_, index) => {
    const tag = index % 10 === 0 ? 'h2' : 'h3'
    return `<${tag}>Part ${index}</${tag}><p style="height: 120px">Text</p>`
  })
  return addToc(`<!doctype html><style>${style}
body {display: grid; grid-template-columns: 14rem 1fr; gap: 3rem}</style>
<body><nav data-toc class="${className}"></nav><main><header><a href="/">Home</a> <span id="clock"></span></header>${sections.join('')}</main>`)
    .html
}

/** Runs in the page. Times the spy's callbacks, with the style and layout that they force. */
async function scrollThrough({frames, step, isRestless}) {
  const request = window.requestAnimationFrame.bind(window)
  const nextFrame = () => new Promise((done) => request(() => setTimeout(done)))
  const times = []
  let spent = 0
  const timed = (callback) => (argument) => {
    const start = performance.now()
    callback(argument)
    spent += performance.now() - start
  }
  window.requestAnimationFrame = (callback) => request(timed(callback))
  window.MutationObserver = class extends MutationObserver {
    constructor(callback) {
      super(timed(callback))
    }
  }

  scrollTo(0, document.documentElement.scrollHeight / 2)
  await nextFrame()
  window.scrollSpy()
  const marked = new Set()
  for (let frame = 0; frame <= frames; frame++) {
    await nextFrame()
    times.push(spent)
    spent = 0
    marked.add(document.querySelector('[aria-current]'))
    if (isRestless) {
      document.getElementById('clock').textContent = frame
      document.querySelector('header').className = `step-${frame}`
      document.body.classList.add('scrolled')
    }
    scrollBy(0, step)
  }
  return {times, marked: marked.size}
}

const cases = [
  {name: '30 headings', count: 30, step: 8},
  {name: '3,000 headings'},
  {name: '3,000, a new section in each frame', step: 200},
  {name: '3,000, text and classes changing', isRestless: true},
  {name: '3,000, toc-fold', className: 'toc-sidebar toc-fold'},
]
const browser = await launchChromium()
const rows = []
for (const {name, count = 3000, step = 40, className = 'toc-sidebar', isRestless} of cases) {
  const page = await browser.newPage({viewport: {width: 1100, height: 600}})
  await page.setContent(pageOf(count, className))
  // Readers come by a link, and the spy looks at what the address names in each frame.
  await page.evaluate(() => location.assign('#part-1'))
  await page.addScriptTag({content: client.code})
  const {times, marked} = await page.evaluate(scrollThrough, {frames: 200, step, isRestless})
  if (marked < 5) throw new Error(`The spy did not follow the page: ${name}`)
  const [first, ...rest] = times
  const mean = rest.reduce((sum, time) => sum + time) / rest.length
  rows.push({page: name, 'first ms': first, 'median ms': median(rest), 'mean ms': mean})
  await page.close()
}
await browser.close()

printTable('The scroll spy, in one frame', rows)
