// The site `same-urls` for Astro and Starlight, which builds in any project that has them.
import {cpSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {expect} from 'vitest'
import {strayLinks} from './dom.js'
import {select} from './pipelines.js'
import {shell} from './projects.js'
import {expectSameUrls, formerIds} from './same-urls.js'
import {hrefs, readPage} from './tour.js'

const source = path.join(import.meta.dirname, '../e2e/sites/same-urls')
const read = (name) => readFileSync(path.join(source, name), 'utf8')

export function copySite(project) {
  const site = path.join(project, 'same-urls')
  cpSync(path.join(source, 'astro'), site, {recursive: true})
  const mdx = `${read('page.mdx')}\nimport Badge from '../../../Badge.astro'\n\n${read('astro/more.mdx')}`
  for (const host of ['astro', 'starlight']) {
    const docs = path.join(site, host, 'content/docs')
    mkdirSync(docs, {recursive: true})
    writeFileSync(path.join(docs, 'md.md'), read('page.md'))
    writeFileSync(path.join(docs, 'mdx.mdx'), mdx)
  }
}

/** `starlight` is the name of its package. The rest is code, and `options` go to `toc()`. */
function configFor({starlight, imports = '', markdown = '{}', more = '', options = ''}, withUs) {
  const toc = withUs ? `toc(${options})` : ''
  const integrations = starlight
    ? `host({title: 'Docs', pagefind: false, plugins: [${toc}]})`
    : `host(), ${toc}`
  const name = starlight ? 'starlight' : 'astro'
  return `import host from '${starlight ?? '@astrojs/mdx'}'
    import toc from 'rehype-toc-kit/${name}'
    ${imports}
    export default {srcDir: '${name}', markdown: ${markdown}, integrations: [${integrations}], ${more}}`
}

/** Gives the log and the pages. Astro's cache stays, as it does when a user edits a config. */
export async function buildSite(project, setup, withUs = true) {
  const site = path.join(project, 'same-urls')
  const output = path.join(site, 'dist')
  rmSync(output, {recursive: true, force: true})
  writeFileSync(path.join(site, 'astro.config.mjs'), configFor(setup, withUs))
  const log = await shell(project, 'sh', '-c', 'NO_COLOR=1 npm run build -- --root same-urls 2>&1')
  return {log, md: readPage(output, 'md'), mdx: readPage(output, 'mdx')}
}

/** Build the site without our import and with it. Gives the second build. */
export async function expectSiteKeepsUrls(project, setup) {
  const without = await buildSite(project, setup, false)
  const withUs = await buildSite(project, setup)
  const contentOf = (page) => select(setup.starlight ? '.sl-markdown-content' : 'main', page)[0]
  const former = {
    md: [...formerIds.md, 'footnote-label'],
    mdx: [...formerIds.mdx, 'about-kit', 'sum', 'with-inside', 'footnote-label'],
  }
  for (const name of ['md', 'mdx']) {
    const content = contentOf(withUs[name])
    expectSameUrls({without: contentOf(without[name]), withUs: content, former: former[name]})
    // Only our list has the heading that is written as a tag, and it links to the host's ids.
    const links = hrefs(setup.starlight ? 'starlight-toc a' : 'nav a', withUs[name])
    const {id} = select('h2:has(br)', content)[0].properties
    expect(links).toEqual(expect.arrayContaining(['#chosen', `#${id}`]))
    expect(strayLinks(content)).toEqual([])
  }
  expect(withUs.log).not.toContain('[rehype-toc-kit]')
  return withUs
}
