// `--write --at auto` on what real generators build, seen in a browser.
import {execFileSync} from 'node:child_process'
import {existsSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {useBrowser} from '../support/browser.js'
import {buildSite} from '../support/built-sites.js'
import {site} from '../support/command.js'
import {select} from '../support/pipelines.js'

const open = useBrowser()

const idsWith = (first) => [
  first,
  'the-hydration-ratio',
  'café-loaves',
  'notes',
  'baking',
  'notes-1',
]
const byJekyll = {ids: idsWith('flour--water'), above: '.post-header', text: '.post-content > p'}
const byPandoc = {ids: idsWith('flour-water'), above: '.date', text: 'body > p'}

/** The pages that get a list: its targets, the end of the title block, and the first paragraph. */
const articles = {
  jekyll: {'bread/index.html': byJekyll, 'guide.html': byJekyll},
  hugo: {'posts/bread/index.html': {...byJekyll, above: '.meta', text: '.content > p'}},
  // Material has the contents of each page in its sidebar.
  mkdocs: {},
  pandoc: {
    'both.html': byPandoc,
    'numbers.html': byPandoc,
    'plain.html': byPandoc,
    'sections.html': byPandoc,
  },
  doxygen: {
    'guide.html': {ids: ['flour', 'ratio', 'baking'], above: '.header', text: '.textblock > p'},
    'oven_8h.html': {ids: ['nested-classes', 'details'], above: '.header', text: '.contents > p'},
  },
}

function built(generator) {
  const folder = site()
  buildSite(generator, folder.cwd)
  const pagesWith = (selector) =>
    readdirSync(folder.at('_site'), {recursive: true})
      .filter((name) => name.endsWith('.html'))
      .filter((name) => select(selector, folder.read(`_site/${name}`)).length > 0)
      .sort()
  const serve = (pathname) => {
    const file = folder.at(path.join('_site', pathname))
    return existsSync(file) ? readFileSync(file) : undefined
  }
  return {...folder, pagesWith, serve}
}

test.each(Object.keys(articles))(
  '%s: articles get a list, and no other page',
  async (generator) => {
    const {run, pagesWith, serve} = built(generator)
    const {status, stderr} = run('--write --at auto --check-links _site')
    expect([status, stderr]).toEqual([0, expect.not.stringContaining('warning')])
    expect(pagesWith('[data-toc]')).toEqual(Object.keys(articles[generator]))
    expect(run('--check --at auto _site').status).toBe(0)
    expect(run('--write --at auto _site').stderr).toContain(' 0 changed')

    for (const [name, {ids, above, text}] of Object.entries(articles[generator])) {
      const page = await open(serve, `/${name}`)
      const list = await page.locator('[data-toc]').boundingBox()
      const title = await page.locator(above).boundingBox()
      const paragraph = await page.locator(text).first().boundingBox()
      expect([list.x, list.width], name).toEqual([paragraph.x, paragraph.width])
      expect(list.y, name).toBeGreaterThanOrEqual(title.y + title.height)
      expect(list.y + list.height, name).toBeLessThanOrEqual(paragraph.y)
      const reached = []
      for (const link of await page.locator('[data-toc] a').all()) {
        await link.click()
        reached.push(await page.evaluate(() => document.querySelector(':target')?.id))
      }
      expect(reached, name).toEqual(ids)
    }
  },
)

test('the manual’s jekyll-toc recipe, and its alias for Jekyll', () => {
  const manual = readFileSync(new URL('../../docs/command.md', import.meta.url), 'utf8')
  const [, recipe] = /npx rehype-toc-kit (.*--preset jekyll-toc.*)/.exec(manual)
  const [, alias] = /\| Jekyll \| `(.*?)`/.exec(manual)
  const {run, at, read, cwd, pagesWith} = built('jekyll')
  writeFileSync(at('published.json'), run('--json _site').stdout)
  expect(run(recipe).stderr).toMatch(
    /^8 pages: 4 changed \(.*\n--within matches nothing on 2 pages\n$/,
  )
  expect(pagesWith('#toc')).toEqual(pagesWith('.post-content #toc'))
  expect(pagesWith('#toc')).toContain('bread/index.html')

  const rebuild = (heading) => {
    writeFileSync(at('guide.md'), read('guide.md').replace(/## (Baking|Ovens)/, heading))
    execFileSync('jekyll', ['build'], {cwd, env: {...process.env, LC_ALL: 'C.UTF-8'}})
    return run('--write --at auto --against published.json _site')
  }
  expect(rebuild('## Ovens').stderr).toContain('add data-toc-aliases="baking"')
  expect(rebuild(`## Ovens\n${alias.replace('setup', 'baking')}`).status).toBe(0)
})
