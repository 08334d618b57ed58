// Browser bundles in Chromium. A worker has no `document` to read character references with.
import {afterAll, beforeAll, expect, test} from 'vitest'
import {bundle} from '../support/bundle.js'
import {launchChromium} from '../support/chromium.js'
import {expectedReadings, referencePage} from '../support/references.js'

const callers = {
  addToc: `import {addToc} from 'rehype-toc-kit/html'
    const run = (html, steps) => addToc(html, {steps})`,
  plugin: `import rehypeToc from 'rehype-toc-kit'
    import {VFile} from 'vfile'
    const run = (value, steps) =>
      rehypeToc({steps})({type: 'root', children: [{type: 'raw', value}]}, new VFile())`,
}
const reader = `self.read = (html) => {
  let readings
  run(html, [({tree}) => {
    readings = tree.children.map(({properties, children}) => [properties.title, children[0].value])
  }])
  return readings
}`

let browser
beforeAll(async () => {
  browser = await launchChromium()
})
afterAll(() => browser?.close())

async function readIn(place, caller, html, conditions) {
  const {code} = bundle(`${callers[caller]}\n${reader}`, 'iife', [], conditions)
  const page = await browser.newPage()
  let scope = page
  if (place === 'page') await page.addScriptTag({content: code})
  else {
    const start = (source) =>
      new Promise((resolve, reject) => {
        self.worker = new Worker(URL.createObjectURL(new Blob([`${source};postMessage(0)`])))
        self.worker.onmessage = () => resolve()
        self.worker.onerror = ({message}) => reject(new Error(message))
      })
    ;[scope] = await Promise.all([page.waitForEvent('worker'), page.evaluate(start, code)])
  }
  return JSON.parse(await scope.evaluate((text) => JSON.stringify(self.read(text)), html))
}

test.each([
  ['page', 'plugin', undefined],
  ['worker', 'plugin', ['worker']],
  ['worker', 'addToc', undefined],
])('in a %s, the %s reads every reference (conditions: %j)', async (place, caller, conditions) => {
  expect(await readIn(place, caller, referencePage, conditions)).toEqual(expectedReadings)
})

test('bundled for a page, the plugin runs in a worker, and names the fix for a rare name', async () => {
  const common = '<p title="?a&b=1&copy=2">&lt;&#233;&amp;</p>'
  expect(await readIn('worker', 'plugin', common)).toEqual([['?a&b=1&copy=2', '<é&']])
  await expect(readIn('worker', 'plugin', '<p>&rarr;</p>')).rejects.toThrow(
    /'&rarr;'.*the 'worker' export condition/,
  )
})
