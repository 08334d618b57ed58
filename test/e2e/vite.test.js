import path from 'node:path'
import mdx from '@mdx-js/rollup'
import rehypeToc from 'rehype-toc-kit'
import {build} from 'vite'
import {expect, test} from 'vitest'
import {fromFolder, useBrowser} from '../support/browser.js'
import {expectGuide, partialsSite} from '../support/partials-site.js'
import {parse} from '../support/pipelines.js'
import {projectFolder} from '../support/projects.js'

const open = useBrowser()

test('partials in Vite, joined in the browser', async () => {
  const outDir = projectFolder('vite')
  const options = {partials: true, minLevel: 2, extract: {export: 'toc'}}
  const warnings = []
  await build({
    root: path.join(partialsSite, 'vite'),
    logLevel: 'silent',
    plugins: [mdx({rehypePlugins: [[rehypeToc, options]]})],
    build: {outDir, rolldownOptions: {onwarn: ({message}) => warnings.push(message)}},
  })
  expect(warnings).toEqual([])

  const page = await open(fromFolder(outDir), '/index.html')
  await page.click('nav >> text=With pnpm')
  expect(await page.textContent(':target')).toBe('With pnpm')
  expectGuide(parse(await page.content()))
})
