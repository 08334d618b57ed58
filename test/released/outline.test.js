// A JSON outline that the release's command wrote, opened by today's code.
import {execFileSync} from 'node:child_process'
import {writeFileSync} from 'node:fs'
import {renderToc} from 'rehype-toc-kit/render'
import {expect, test} from 'vitest'
import {site} from '../support/command.js'
import {canonical} from '../support/dom.js'
import {sampleHtml} from './cases/samples.js'
import {released} from './kits.js'

/** A page that the release edited, and its outline. */
function publishedSite() {
  const folder = site({'site/index.html': sampleHtml})
  const args = [released.umbrella.bin, '--write', '--json', 'site']
  const json = execFileSync(process.execPath, args, {cwd: folder.cwd, stdio: 'pipe'})
  return {...folder, json: String(json)}
}

test('`renderToc` gives the list that the release wrote', () => {
  const {json, read} = publishedSite()
  const [written] = read('site/index.html').match(/<nav.*<\/nav>/s)
  const html = renderToc(JSON.parse(json).pages[0].toc, {listId: 'toc'})
  expect(canonical(html)).toBe(canonical(written))
})

test('`--against` passes on the same site, and fails once an id is gone', () => {
  const {json, at, read, run} = publishedSite()
  writeFileSync(at('published.json'), json)
  expect(run('--against published.json site').status).toBe(0)
  const [{id}] = JSON.parse(json).pages[0].toc
  writeFileSync(at('site/index.html'), read('site/index.html').replace(`id="${id}"`, 'id="other"'))
  expect(run('--against published.json site')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`add data-toc-aliases="${id}"`),
  })
})
