// The raw reader beside parse5, which follows the HTML standard as browsers do.
import fc from 'fast-check'
import {parse, serialize} from 'parse5'
import {tocTask} from 'rehype-toc-kit'
import {addToc, editHtml} from 'rehype-toc-kit/html'
import {describe, expect, test} from 'vitest'
import {headingFinder} from '../../support/dom.js'
import {runs} from '../../support/generate.js'
import {flatEntries, readers, run, select} from '../../support/pipelines.js'
import {isReordered, soup} from '../../support/soup.js'

const documents = readers.document().freeze()
const headingsOf = (toc) => flatEntries(toc).map(({depth, value, id}) => [depth, value, id])
const noScripts = {scriptingEnabled: false}
const ourList = /<nav data-toc.*?<\/nav>/s
const ourMarkup =
  /^(<\/[\w-]+>|\]\]>|-->)*( ?id="[^"]*"|<a class="anchor".*<\/a>|<nav .*<\/nav>|<\/a>)$/s

function expectSameHeadings(input) {
  expect(headingsOf(addToc(input).toc)).toEqual(headingsOf(run(input, {via: 'document'}).toc))
}

function expectLinksToLand(input, options) {
  const {html, toc} = addToc(input, options)
  const tree = documents.parse(html)
  const entries = flatEntries(toc)
  const links = select('[data-toc] a[href^="#"]', tree).map(({properties}) => properties.href)
  expect(links).toEqual(entries.map(({href}) => href))
  const headings = links.map(headingFinder(tree))
  expect(headings.map((node) => node?.tagName)).toEqual(entries.map(({depth}) => `h${depth}`))
  expect(new Set(headings).size).toBe(entries.length)
}

/** All of the input is there in its order, but for ids that we replace, and the rest is ours. */
function expectBytesKept(input, options) {
  const {html, pieces} = editHtml(input, tocTask(options))
  let offset = 0
  let joined = ''
  for (const piece of [...pieces, {start: input.length, end: input.length}]) {
    if (typeof piece === 'string') {
      expect(piece).toMatch(ourMarkup)
      joined += piece
    } else {
      expect(piece.start).toBeGreaterThanOrEqual(offset)
      expect(input.slice(offset, piece.start)).toMatch(/^(id(\s*=.*)?)?$/is)
      joined += input.slice(piece.start, piece.end)
      offset = piece.end
    }
  }
  expect(html).toBe(joined)
}

/** Without our list and the ids, a browser builds the same tree as before. */
function expectTreeKept(input) {
  const print = (html) => serialize(parse(html, noScripts), noScripts).replace(/ id="[^"]*"/g, '')
  expect(print(addToc(input, {anchors: false}).html).replace(ourList, '')).toBe(print(input))
}

test.each([
  '<a href=/><h1>Site</a></h1><h2>A</h2><p><a href=/x>b</a><h2>B</h2>',
  '<code><div>a</code></div><h2>A</h2>',
  '<a href=/><div>Logo</a><h2>A</h2>',
  '<b hidden><p>a</b><h2>A</h2>',
  '<script><!--<script></script><h2>Ad</h2>--></script><h2>A</h2>',
  '<h2><ruby><rb>東<rt>tou<rb>京<rt>kyou</ruby></h2>',
  '<div hidden><form><div></form></div><h2>A</h2></div><h2>B</h2>',
  '<div hidden></body><h2>A</h2></div><h2>B</body>b</html>c</h2>',
  '<h2><title>a\0</title>b\0</h2>',
  '<p><select><hr><h2>A</h2></select><h2>B</h2>',
  '<h2>a<p></b></p>b</h2>',
  '<p><x-y><object><h2>A</h2>',
  '<h2 constructor=a __proto__=b>A</h2>',
  '<h2></h2 title=">"><h2>A</h2>',
  '<!---><h2>A</h2><!--><h2>B</h2>-->',
  '<h2>A</h2><plaintext><h2>B</h2>',
  '<template><form></template><form hidden><h2>A</h2></form><h2>B</h2>',
  '<table><form hidden><tr><td><h2>A</h2></table>',
  '<b hidden><table><tr><td></b><h2>A</h2></table></b><h2>B</h2>',
  '<h2><ruby>a<rtc>b<rt>c</ruby></h2>',
  `${Array.from({length: 20}, (_, index) => `<b class=c${index}>`).join('')}<h2>A</h2>`,
  '<math><annotation-xml encoding=text/html><div hidden><h2>A</h2>',
])('%j is read as a browser reads it', (body) => {
  const input = `<!doctype html><body>${body}`
  expectSameHeadings(input)
  expectLinksToLand(input)
  expectBytesKept(input)
  expectTreeKept(input)
})

test('headings after a link or `code` that ends inside its block get an anchor and a list', () => {
  for (const start of ['<a href=/><div>a</a></div>', '<code><div>a</code></div>']) {
    const {html} = addToc(`${start}\n<p>[[toc]]</p><h2>A</h2>`)
    expect(html).toContain(`${start}\n<nav`)
    expect(html).toContain('<h2 id="a"><a class="anchor"')
  }
})

test.each([
  '<p id=one>a</p><div id=one><h2>One</h2></div>',
  '<p id=one>a</p><a name=one></a><h2>One</h2>',
  '<a name=one>a</a><hr><a name=one></a><h2>One</h2>',
])('in %j links do not use the target, which an earlier element has taken', (input) => {
  expect(addToc(input).toc).toMatchObject([{href: '#one-1'}])
})

test('`auto` places a list where the text stands in a list item', () => {
  const {html} = addToc('<ul><li><h1>Guide</h1><h2>A</h2><h2>B</h2>', {insert: {at: 'auto'}})
  expect(select('nav a', html)).toHaveLength(2)
})

test('a link between table cells ends the link around the table', () => {
  expectSameHeadings('<!doctype html><a href=/ hidden><table><a href=/x></a></table><h2>A</h2>')
})

test('a `head` after content closes nothing', () => {
  expectSameHeadings('<!doctype html><br><head><noscript></head><h2>A</h2>')
})

test('a list that stands where a link is still open is refreshed in place', () => {
  const options = {insert: {at: 'after-title'}}
  const {html} = addToc('<a name=top><h1>A</h1><li><a name=next>', options)
  expect(addToc(html, options).html).toBe(html)
})

// What the filters leave out is among the differences that the reader's README states.
describe('generated tag soup', () => {
  const cutShort = /<\/$|<!\[CDATA\[(?!.*\]\]>)/s
  const placed = fc.record({
    insert: fc.record({at: fc.constantFrom('top', 'after-title', 'before-headings', 'bottom')}),
    anchors: fc.record({position: fc.constantFrom('prepend', 'append', 'before', 'after')}),
  })
  const holds = (pages, check) => fc.assert(fc.property(pages, placed, check), runs(400))

  test('has the same headings and ids', () => {
    const pages = soup().filter((input) => !isReordered(input) && !cutShort.test(input))
    holds(pages, expectSameHeadings)
  })
  test('gets links that land', () => holds(soup(), expectLinksToLand))
  test('keeps its bytes', () => holds(soup(), expectBytesKept))
  test('keeps its tree', () => {
    holds(
      soup().filter((input) => !/<a[ >]/.test(input)),
      expectTreeKept,
    )
  })
})
