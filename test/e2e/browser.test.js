import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {addToc} from 'rehype-toc-kit/html'
import htmlToc from 'rehype-toc-kit/html-toc'
import generator from 'rehype-toc-kit/jekyll-toc-generator'
import {describe, expect, test} from 'vitest'
import {currentLinks, useBrowser} from '../support/browser.js'
import {run} from '../support/pipelines.js'

const require = createRequire(import.meta.url)
const assets = {
  '/toc.css': readFileSync(require.resolve('rehype-toc-kit/style.css')),
  '/toc.js': readFileSync(require.resolve('rehype-toc-kit/client')),
}
const serve = useBrowser()
const open = (html, address, settings) =>
  serve((name) => (name === '/' ? html : assets[name]), address, settings)

const titles = [
  '1st steps',
  '設定',
  '100% "sure"',
  ...Array.from({length: 30}, (_, index) => `Part ${index}`),
]
const last = ['Short', 'Shorter']
const headerHeight = 60

function pageOf(body, {dir = 'ltr', style = ''} = {}) {
  return `<!doctype html><html lang="en" dir="${dir}"><head><title>Test</title>
<link rel="stylesheet" href="/toc.css">
<style>
:root {color-scheme: light dark; --toc-scroll-offset: ${headerHeight}px; background: Canvas}
body {margin: 0}
header {position: sticky; top: 0; height: ${headerHeight}px; background: Canvas}
.page {display: grid; grid-template-columns: 14rem 1fr; gap: 3rem}
.long {height: 350px}
${style}
</style>
<script type="module">import {scrollSpy} from '/toc.js'; window.stopSpy = scrollSpy()</script>
</head><body><header>Site</header><div class="page">${body}</div></body></html>`
}

const content = [
  '<h1>Title</h1>',
  ...titles.map((title) => `<h2>${title}</h2><p class="long">Text</p>`),
  ...last.map((title) => `<h2>${title}</h2><p>Text</p>`),
].join('')
const guide = (options, layout) =>
  addToc(pageOf(`<nav data-toc class="toc-sidebar"></nav><main>${content}</main>`, layout), {
    minLevel: 2,
    ...options,
  }).html
const follows = (page, ...labels) =>
  expect.poll(() => currentLinks(page), {timeout: 5000}).toEqual(labels)
const styleOf = (locator, name) =>
  locator.evaluate((node, key) => getComputedStyle(node)[key], name)

test('every link lands on its heading, below a sticky header, and becomes current', async () => {
  const page = await open(guide())
  for (const title of [...titles, ...last, 'Short', titles[0]]) {
    await page.getByRole('link', {name: title, exact: true}).click()
    const target = page.locator(':target')
    expect(await target.textContent()).toBe(title)
    const {y} = await target.boundingBox()
    expect(y).toBeGreaterThanOrEqual(headerHeight)
    expect(y).toBeLessThan(600)
    await follows(page, title)
  }
})

describe('the scroll spy', () => {
  test('follows the reader to a short last section, and keeps its link in view', async () => {
    const page = await open(guide())
    await follows(page, titles[0])
    for (const index of [1, 2, 25, 4]) {
      const top = await page
        .locator('h2')
        .nth(index)
        .evaluate((node) => node.offsetTop)
      await page.evaluate((y) => scrollTo(0, y), top + 100)
      await follows(page, titles[index])
      const {y, height} = await page.locator('[aria-current]').boundingBox()
      expect([y >= headerHeight, y + height <= 600]).toEqual([true, true])
      expect(await page.evaluate(() => scrollY)).toBe(top + 100)
    }
    await page.evaluate(() => scrollTo(0, 1e6))
    await follows(page, 'Shorter')
  })

  test.each([
    ['#1st-steps', '1st steps'],
    ['#設定', '設定'],
    ['#short', 'Short'],
    ['#%', '1st steps'],
  ])('is right for a deep link to %s', async (hash, label) => {
    await follows(await open(guide(), `/${hash}`), label)
  })

  test('follows content that scrolls in its own box', async () => {
    const page = await open(guide({}, {style: 'main {height: 500px; overflow-y: auto}'}))
    await page.locator('#part-3').evaluate((node) => node.scrollIntoView())
    await follows(page, 'Part 3')
  })

  test('outlasts a new body, and stops when told', async () => {
    const page = await open(guide())
    const {html} = addToc('<h2>New</h2><p class="long"></p><h2>Page</h2>')
    await page.evaluate(
      (inner) =>
        document.body.replaceWith(
          Object.assign(document.createElement('body'), {innerHTML: inner}),
        ),
      html,
    )
    await follows(page, 'New')
    await page.evaluate(() => window.stopSpy())
    await page.click('text=Page')
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    )
    expect(await currentLinks(page)).toEqual([])
  })
})

test('collapsible works by keyboard', async () => {
  const page = await open(guide({insert: {collapsible: 'closed'}}))
  expect(await page.locator('nav a').first().isVisible()).toBe(false)
  for (const key of ['Tab', 'Enter', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
  await expect.poll(() => page.locator(':target').textContent()).toBe('設定')
})

describe.each(['prepend', 'append', 'wrap', 'before', 'after'])('anchors at %s', (position) => {
  const html = guide({anchors: {position}, insert: {title: 'Contents', numbered: true}})

  test.each(['light', 'dark'])('pass axe in %s', async (colorScheme) => {
    const page = await open(html, '/', {colorScheme})
    await page.waitForSelector('[aria-current]')
    await page.addScriptTag({path: require.resolve('axe-core')})
    const {violations, passes} = await page.evaluate(() => window.axe.run())
    expect(violations.map(({id, nodes}) => `${id}: ${nodes[0].failureSummary}`)).toEqual([])
    expect(passes.map(({id}) => id)).toContain('link-name')
  })

  test('show on hover, and lead to their heading', async () => {
    const page = await open(html)
    const anchor = page.locator('.anchor').nth(1)
    const opacity = () =>
      anchor.evaluate(
        (node, part) => Number(getComputedStyle(node, part).opacity),
        position === 'wrap' ? '::after' : null,
      )
    expect(await opacity()).toBe(0)
    await page.locator('h2').nth(1).hover()
    await expect.poll(opacity).toBeGreaterThan(0.5)
    await anchor.click()
    expect(await page.locator(':target').textContent()).toBe('設定')
  })
})

test('the style suits focus, right-to-left, print and reduced motion, and loads nothing', async () => {
  const page = await open(guide({minLevel: 1, anchors: {position: 'after'}}, {dir: 'rtl'}), '/', {
    reducedMotion: 'reduce',
  })
  const anchor = page.locator('.anchor').first()
  await anchor.focus()
  expect(await styleOf(anchor, 'opacity')).toBe('1')
  expect(await styleOf(anchor, 'transitionDuration')).toBe('0s')
  expect(await styleOf(page.locator('nav ul ul'), 'paddingLeft')).toBe('0px')
  expect(await styleOf(page.locator('nav ul ul'), 'paddingRight')).not.toBe('0px')
  expect(await styleOf(page.locator('nav'), 'position')).toBe('sticky')
  await page.emulateMedia({media: 'print'})
  expect(await styleOf(page.locator('nav'), 'position')).toBe('static')
  expect(await anchor.isVisible()).toBe(false)
  expect(String(assets['/toc.css'])).not.toMatch(/url\(|@import|@font-face/)
})

test.each([
  [htmlToc, {show_toggle: true}, '#__toc_toggle', '#__toc_content', ['Hide', 'Show']],
  [generator, {showToggleButton: true}, '#toctogglelink', '#toc ul', ['hide', 'show']],
  [
    generator,
    {showToggleButton: true, hideLabel: 'weg', showLabel: 'her'},
    '#toctogglelink',
    '#toc ul',
    ['weg', 'her'],
  ],
])(
  'the toggle of %o with %j works by mouse and keyboard',
  async (plugin, options, button, list, [hide, show]) => {
    const body = run(`<toc></toc>${content}`, {via: 'html', plugins: [[plugin, options]]}).html
    const page = await open(pageOf(`<main>${body}</main>`))
    const state = async () => [
      await page.textContent(button),
      await page.getAttribute(button, 'aria-expanded'),
      await page.locator(list).first().isVisible(),
    ]
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key)
    expect(await state()).toEqual([show, 'false', false])
    await page.keyboard.press('Space')
    expect(await state()).toEqual([hide, 'true', true])
    await page.click(button)
    expect(await state()).toEqual([show, 'false', false])
    expect(await page.evaluate(() => [location.href.includes('#'), scrollY])).toEqual([false, 0])
  },
)
