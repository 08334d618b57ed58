import path from 'node:path'
import {beforeAll, expect, test} from 'vitest'
import {fromFolder, useBrowser} from '../../support/browser.js'
import {strayLinks} from '../../support/dom.js'
import {installSite, linksOf} from '../../support/generators.js'
import {parse, select} from '../../support/pipelines.js'
import {shell} from '../../support/projects.js'
import {compile, paste} from '../../support/recipes.js'

const open = useBrowser()
const outline = '.rp-outline a.rp-toc-item'
const entries = [
  ['install', 'Install'],
  ['on-arrayt', 'On Array<T>'],
  ['install-1', 'Install'],
  ['start', 'Use'],
  ['other-form-other', 'Other form [#other]'],
]

let folder
let built
beforeAll(async () => {
  folder = await installSite('rspress')
  paste('rspress.md', folder)
  await shell(folder, 'node_modules/.bin/rspress', 'build')
  built = fromFolder(path.join(folder, 'doc_build'))
})

test.each([
  ['/index.html', entries],
  ['/guide.html', entries],
  ['/off.html', []],
])('%s: the outline equals our list, as built and in a browser', async (address, expected) => {
  const expectOutline = (html) => {
    const tree = parse(String(html))
    expect(linksOf('nav[data-toc] a', tree)).toEqual(expected)
    expect(linksOf(outline, tree)).toEqual(expected)
    expect(select('a.anchor', tree)).toEqual([])
    expect(strayLinks(tree)).toEqual([])
  }
  expectOutline(built(address))

  // The theme makes its outline anew whenever the headings change, so a new one shows that it has.
  const page = await open(built, address)
  await page.waitForFunction(() =>
    Object.keys(document.querySelector('h1')).some((key) => key.startsWith('__react')),
  )
  await page.evaluate(() => {
    const heading = '<h2 id="later" class="rp-toc-include">Later</h2>'
    document.querySelector('h1').parentElement.insertAdjacentHTML('beforeend', heading)
  })
  await expect
    .poll(async () => linksOf(outline, parse(await page.content())), {timeout: 30_000})
    .toEqual([...expected, ['later', 'Later']])
})

test('the recipe compiles', () => compile(folder, '--noEmit', 'rspress.config.ts'))
