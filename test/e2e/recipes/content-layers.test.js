import {mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import {beforeAll, expect, test} from 'vitest'
import {strayLinks} from '../../support/dom.js'
import {installSite, linksOf, ourSyntax} from '../../support/generators.js'
import {flatEntries, parse} from '../../support/pipelines.js'
import {shell} from '../../support/projects.js'
import {compile, paste} from '../../support/recipes.js'

const text = '[[toc]]\n\n## Install\n\n### On `Linux`\n\n## Use [#start]\n\n## Thanks [!toc]\n'
const withToc = (toc) => `---\ntoc: ${toc}\n---\n\n${text}`
const all = [
  ['install', 'Install'],
  ['on-linux', 'On Linux'],
  ['start', 'Use'],
]

let folder
let files
beforeAll(async () => {
  folder = await installSite('content-layers')
  files = paste('content-layers.md', folder)
  mkdirSync(path.join(folder, 'posts'))
})

const read = (file) => readFileSync(path.join(folder, file), 'utf8')
const write = (file, content) => writeFileSync(path.join(folder, file), content)
// Contentlayer2 takes its folder from `PWD`.
const run = (...args) => shell(folder, 'env', `PWD=${folder}`, 'NODE_ENV=production', ...args)
const tool = (name, ...args) => run(`node_modules/.bin/${name}`, ...args)
const printed = async (script) => JSON.parse(await run('node', '--input-type=module', '-e', script))

/** The HTML of compiled MDX: mdx-bundler's code takes its runtime by name, Velite's by position. */
function render(code) {
  const {default: Content} = new Function('_jsx_runtime', code)(runtime)
  return renderToStaticMarkup(createElement(Content))
}

async function buildVelite(config, toHtml) {
  await tool('velite', 'build', '--strict', '--config', config)
  return JSON.parse(read('.velite/posts.json')).map(({body}) => [toHtml(body.code), body.entries])
}

/** Each builds `posts`, and gives every page's HTML and entries. */
const builds = {
  async 'mdx-bundler'() {
    await tool('esbuild', 'load-page.ts', '--outfile=load-page.js')
    const pages = await printed(`
      import {readdirSync, readFileSync} from 'node:fs'
      import {loadPage} from './load-page.js'
      const pages = readdirSync('posts').map((name) => loadPage(readFileSync('posts/' + name, 'utf8')))
      console.log(JSON.stringify(await Promise.all(pages)))`)
    return pages.map(({code, entries}) => [render(code), entries])
  },
  async Contentlayer2() {
    await tool('contentlayer2', 'build')
    const pages = JSON.parse(read('.contentlayer/generated/Post/_index.json'))
    return pages.map(({body, entries}) => [render(body.code), entries])
  },
  async 'content-collections'() {
    await tool('content-collections', 'build')
    const pages = await printed(`
      import {allPosts} from './.content-collections/generated/index.js'
      console.log(JSON.stringify(allPosts))`)
    return pages.map(({code, entries}) => [render(code), entries])
  },
  Velite: () => buildVelite('velite.config.ts', render),
  'Velite with s.markdown'() {
    write('html.config.ts', read('velite.config.ts').replace('s.mdx', 's.markdown'))
    return buildVelite('html.config.ts', String)
  },
}

/** The entries of each page, by its title, once its list has proved to be the same. */
async function outlines(build) {
  const pages = (await build()).map(([html, entries]) => {
    const outline = flatEntries(entries).map(({id, value}) => [id, value])
    expect(linksOf('nav a', parse(html))).toEqual(outline)
    expect(strayLinks(parse(html))).toEqual([])
    expect(html).not.toMatch(ourSyntax)
    return [/Page (\w+)/.exec(html)[1], outline]
  })
  return Object.fromEntries(pages)
}

test.each(Object.keys(builds))('%s gives the entries, also on a second build', async (name) => {
  const writePost = (title, source) => write(`posts/${title}.mdx`, `${source}\nPage ${title}\n`)
  writePost('plain', text)
  writePost('off', withToc('false'))
  writePost('edited', withToc('{maxLevel: 2}'))
  expect(await outlines(builds[name])).toEqual({plain: all, off: [], edited: [all[0], all[2]]})

  // Two pages come from the cache. Of the third, only the front matter is new.
  writePost('edited', withToc('false'))
  expect(await outlines(builds[name])).toEqual({plain: all, off: [], edited: []})
})

test('the recipes compile', () => compile(folder, '--noEmit', ...files))
