// Holds the plugin and `addToc` to their promises on every page of the manuals.
import {isDeepStrictEqual} from 'node:util'
import {addToc} from 'rehype-toc-kit/html'
import {isToc, repeatedIds, strayLinks, textOf} from '../support/dom.js'
import {flatEntries, parse, run, select} from '../support/pipelines.js'
import {manualPages, manuals} from './pages.js'

const visibleText = (tree) => textOf(tree, isToc).replace(/\s+/g, '')
const withoutOurs = (html) =>
  html
    .replace(
      /<!-- TOC -->|<nav data-toc=""[\s\S]*?<\/nav>|<a class="anchor" [^>]*><span[^>]*><\/span><\/a>/g,
      '',
    )
    .replace(/(<h[1-6][^>]*?) id="[^"]*"/g, '$1')

function faultsOf(input) {
  const before = parse(input)
  const piped = run(input, {via: 'document'})
  const spliced = addToc(input)
  const repeatsBefore = repeatedIds(before)
  const entries = flatEntries(piped.toc)
  // The Node.js manual has its own name in the site's header.
  const inHeader = select('header h1', before)
  const headings = select('h1, h2, h3, h4, h5, h6', before).filter((h) => !inHeader.includes(h))
  const faults = {
    'a heading is not listed': entries.length !== headings.filter((h) => textOf(h).trim()).length,
    'a label holds a permalink': entries.some(({value}) => /[#¶]$/.test(value)),
    'a second run changes the page': run(piped.html, {via: 'document'}).html !== piped.html,
    'a second addToc changes the page': addToc(spliced.html).html !== spliced.html,
    'addToc gives another outline': !isDeepStrictEqual(spliced.toc, piped.toc),
    'addToc changes other bytes':
      spliced.messages.length === 0 && withoutOurs(spliced.html) !== withoutOurs(input),
  }
  for (const [route, {html}] of Object.entries({plugin: piped, addToc: spliced})) {
    const after = parse(html)
    faults[`${route}: dead link`] = strayLinks(after).length > 0
    faults[`${route}: links are missing`] = select('[data-toc] a', after).length !== entries.length
    faults[`${route}: text changed`] = visibleText(after) !== visibleText(before)
    faults[`${route}: new repeated id`] = [...repeatedIds(after)].some(
      ([id, count]) => count > (repeatsBefore.get(id) ?? 0),
    )
  }
  return {entries: entries.length, faults: Object.keys(faults).filter((fault) => faults[fault])}
}

let passed = 0
let failed = 0
for (const manual of manuals) {
  const pages = manualPages(manual)
  let total = 0
  for (const {file, html} of pages) {
    const {entries, faults} = faultsOf(html)
    total += entries
    if (faults.length === 0) passed++
    else failed++
    for (const fault of faults) console.error(`${file}: ${fault}`)
  }
  if (pages.length === 0) throw new Error(`No pages in ${manual}`)
  console.log(`${manual}: ${pages.length} pages, ${total} entries`)
}
console.log(`corpus: ${passed} passed, ${failed} failed`)
process.exitCode = failed > 0 ? 1 : 0
