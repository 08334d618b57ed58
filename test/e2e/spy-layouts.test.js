// The scroll spy on the layouts that sites have. The browser's own jump says where a section starts.
import {expect, test} from 'vitest'
import {currentLinks} from '../support/browser.js'
import {follows, settle, usePages} from '../support/client-pages.js'

const open = usePages()
const gap = '<p style="height: 300px">Text</p>'
const range = (length) => Array.from({length}, (_, index) => index)
const heading = (name) => `<h2 id="${name}">${name}</h2>${gap}`

function pageOf({names, body, style = '', doctype = '<!doctype html>', head = ''}) {
  return `${doctype}<html><head>${head}<style>
nav {position: fixed; top: 0; right: 2rem; max-height: 100vh; overflow: auto} nav a {display: block}
${style}</style>
<script type="module">import {scrollSpy} from '/toc.js'; scrollSpy()</script></head><body>
<nav data-toc>${names.map((name) => `<a href="#${name}">${name}</a>`).join('')}</nav>${body}</body></html>`
}

const scrollTo = (page, name) =>
  page.locator(`#${name}, [name=${name}]`).evaluate((node) => node.scrollIntoView())
const scrollBy = (page, scroller, y) =>
  page.evaluate(
    ([selector, top]) => (selector ? document.querySelector(selector) : window).scrollBy(0, top),
    [scroller, y],
  )

const bodyScrolls =
  'html {height: 100%; overflow: hidden} body {height: 100%; margin: 0; overflow: auto}'
const ourStyle = {
  head: '<link rel="stylesheet" href="/toc.css">',
  style: ':root {--toc-scroll-offset: 80px}',
}
const targets = {
  'an `a name` before the heading': (name) => `<a name="${name}"></a><h2>${name}</h2>${gap}`,
  'an `a name` in the heading': (name) => `<h2><a name="${name}"></a>${name}</h2>${gap}`,
  'an `a id` in a paragraph': (name) => `<p><a id="${name}"></a></p><h2>${name}</h2>${gap}`,
  'a `span` in the heading': (name) => `<h2>${name}<span id="${name}"></span></h2>${gap}`,
  'a section': (name) => `<section id="${name}"><h2>${name}</h2>${gap}</section>`,
  'a `div` around the section': (name) => `<div id="${name}"><h2>${name}</h2>${gap}</div>`,
}
const layouts = {
  'a margin on h2 only': {style: 'h2 {scroll-margin-top: 96px}'},
  'a margin on h1 only': {style: 'h1 {scroll-margin-top: 96px}'},
  'a margin on :target': {style: ':target {scroll-margin-top: 96px}'},
  'padding in per cent': {style: 'html {scroll-padding-top: 20%}'},
  'padding with calc()': {style: 'html {scroll-padding-top: calc(25% - 1rem)}'},
  'padding with max()': {style: 'html {scroll-padding-top: max(20%, 2rem)}'},
  'a body that scrolls': {style: `${bodyScrolls} body {scroll-padding-top: 15%}`, scroller: 'body'},
  'a body that hands its overflow to the window': {
    style: 'html, body {height: 100%} body {overflow: auto}',
  },
  'no doctype': {doctype: ''},
  'no doctype and a body that scrolls': {doctype: '', style: bodyScrolls, scroller: 'body'},
  'no doctype and no sideways scrolling': {doctype: '', style: 'html, body {overflow-x: hidden}'},
  'a box below the title': {
    style: 'main {height: 400px; overflow: auto; border-top: 50px solid; scroll-padding-top: 10%}',
    scroller: 'main',
  },
  'a wrapper that overflows a little': {
    style: 'main {overflow-x: hidden} main > :last-child {position: relative; top: 30px}',
  },
  ...Object.fromEntries(
    Object.entries(targets).flatMap(([name, section]) => [
      [name, {section}],
      [`${name}, with our style`, {section, ...ourStyle}],
    ]),
  ),
}

test.each(Object.keys(layouts))('is right with %s', async (layout) => {
  const {section = heading, scroller, ...rest} = layouts[layout]
  const names = range(9).map((index) => `s${index}`)
  const body = `<h1 id="title">Title</h1>${gap}<main>${names.map(section).join('')}</main>`
  const page = await open(pageOf({names: ['title', ...names], body, ...rest}))
  const expectAround = async (name, previous) => {
    for (const [distance, expected] of [
      [0, name],
      [40, name],
      [-80, previous],
    ]) {
      await scrollBy(page, scroller, distance)
      await settle(page)
      expect(await currentLinks(page), `${name}, moved by ${distance}`).toEqual([expected])
    }
  }

  await scrollTo(page, 's2')
  await expectAround('s2', 's1')
  await page.click('nav >> text=s4')
  await expectAround('s4', 's3')
  await scrollBy(page, scroller, 1e6)
  await follows(page, 's8')
})

test('a margin on :target counts for the next heading too', async () => {
  const names = range(6).map((index) => `s${index}`)
  const style = ':target {scroll-margin-top: 96px}'
  const page = await open(pageOf({names, body: names.map(heading).join(''), style}), '/#s1')
  await follows(page, 's1')
  await scrollTo(page, 's2')
  await scrollBy(page, undefined, -96)
  await follows(page, 's2')
})

test.each([
  ['with a margin on :target', {style: ':target {scroll-margin-top: 96px}'}],
  ['with our style', ourStyle],
])('a link to an alias marks its heading, %s', async (_, layout) => {
  const names = range(6).map((index) => `s${index}`)
  const section = (name, index) =>
    `<h2 id="${name}"><span id="old-${name}"></span><span class="toc-number">${index}</span> ${name}</h2>${index < 4 ? gap : ''}`
  const page = await open(pageOf({names, body: names.map(section).join(''), ...layout}), '/#old-s1')
  await follows(page, 's1')
  await page.evaluate(() => location.assign('#old-s4'))
  await follows(page, 's4')
})

test('a link to a heading that cannot come down to its line marks that heading', async () => {
  const body = `<h1 id="a">a</h1>${heading('b')}${heading('c')}${heading('d')}`
  const style = 'h1, h2 {scroll-margin-top: 120px}'
  await follows(await open(pageOf({names: ['a', 'b', 'c', 'd'], body, style}), '/#a'), 'a')
})

test('a heading in a closed details counts only once it is open', async () => {
  const body = `${heading('a')}<details><summary>More</summary>${heading('b')}</details>${gap}${gap}${heading('c')}${gap}${gap}`
  const page = await open(pageOf({names: ['a', 'b', 'c'], body}))
  await page.locator('summary').evaluate((node) => node.scrollIntoView())
  await scrollBy(page, undefined, 100)
  await settle(page)
  expect(await currentLinks(page)).toEqual(['a'])
  await page.locator('details').evaluate((node) => node.toggleAttribute('open'))
  await follows(page, 'b')
})

test('a heading that keeps its box but is not visible is passed over', async () => {
  const body = `${heading('a')}${heading('b')}${gap}${gap}${heading('c')}${gap}${gap}`
  const page = await open(pageOf({names: ['a', 'b', 'c'], body, style: '#b {visibility: hidden}'}))
  await scrollTo(page, 'b')
  await settle(page)
  expect(await currentLinks(page)).toEqual(['a'])
})

test('a column beside the text does not hold the mark', async () => {
  const body = `<main>${['a', 'b', 'c', 'd'].map(heading).join('')}</main><aside>${heading('e')}</aside>`
  const style = 'body {display: flex; gap: 5rem}'
  const page = await open(pageOf({names: ['a', 'b', 'c', 'd', 'e'], body, style}))
  await scrollTo(page, 'b')
  await follows(page, 'b')
})

test('a sticky heading gives way to the headings below it', async () => {
  const body = `<h1 id="a" style="position: sticky; top: 0">a</h1>${['b', 'c', 'd', 'e'].map(heading).join('')}`
  const page = await open(pageOf({names: ['a', 'b', 'c', 'd', 'e'], body}))
  await scrollTo(page, 'c')
  await scrollBy(page, undefined, 100)
  await follows(page, 'c')
})

test('is right all through 3,000 headings, with hidden stretches and a list in another order', async () => {
  const isHidden = (index) => index % 7 === 3 || (index > 1200 && index < 1900)
  const names = range(3000).map((index) => `s${index}`)
  const body = names
    .map((name, index) => (isHidden(index) ? `<details>${heading(name)}</details>` : heading(name)))
    .join('')
  const page = await open(pageOf({names: names.toReversed(), body}))
  for (const index of [0, 2, 46, 47, 749, 750, 1199, 1901, 2249, 2250, 2990, 1]) {
    if (isHidden(index)) continue
    await scrollTo(page, `s${index}`)
    await follows(page, `s${index}`)
  }
  await page.locator('details:has(#s1600)').evaluate((node) => node.scrollIntoView())
  await follows(page, 's1199')
})
