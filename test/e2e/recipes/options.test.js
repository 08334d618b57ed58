// The recipes that need no site: components and options, in react-markdown, MDX and remark.
import {mkdirSync, symlinkSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {evaluateSync} from '@mdx-js/mdx'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import Markdown from 'react-markdown'
import rehypeToc from 'rehype-toc-kit'
import {beforeAll, describe, expect, test} from 'vitest'
import {strayLinks} from '../../support/dom.js'
import {linksOf} from '../../support/generators.js'
import {parse, run, select} from '../../support/pipelines.js'
import {projectFolder, root} from '../../support/projects.js'
import {blocksOf, compile} from '../../support/recipes.js'

const [passing, linking] = blocksOf('components.md')
const blocks = {
  passing,
  linking,
  capitals: blocksOf('ids-with-capitals.md')[0],
  feed: blocksOf('feed.md')[0],
}

/** Both libraries must accept the components as typed. */
const use = `import Markdown from 'react-markdown'
import type {EvaluateOptions} from '@mdx-js/mdx'
import * as linking from './linking.js'
import * as passing from './passing.js'
for (const {components} of [linking, passing]) {
  const provided: EvaluateOptions['useMDXComponents'] = () => components
  console.log(provided, <Markdown components={components} />)
}`

const recipes = {}
beforeAll(async () => {
  const folder = projectFolder('recipes')
  mkdirSync(path.join(folder, 'node_modules'))
  symlinkSync(path.join(root, 'node_modules/@types'), path.join(folder, 'node_modules/@types'))
  for (const name of ['@mdx-js', 'github-slugger', 'react', 'react-markdown', 'rehype-toc-kit']) {
    symlinkSync(path.join(root, 'test/node_modules', name), path.join(folder, 'node_modules', name))
  }
  const files = Object.entries({...blocks, use}).map(([name, code]) => {
    writeFileSync(path.join(folder, `${name}.tsx`), code)
    return `${name}.tsx`
  })
  await compile(folder, '--outDir', 'out', ...files)
  for (const name in blocks) recipes[name] = await import(path.join(folder, `out/${name}.js`))
})

const renderers = {
  'react-markdown': (children, rehypePlugins, components) =>
    createElement(Markdown, {rehypePlugins, components}, children),
  MDX: (source, rehypePlugins, components) =>
    createElement(evaluateSync(source, {...runtime, rehypePlugins}).default, {components}),
}

describe.each(Object.keys(renderers))('own components in %s', (name) => {
  const source = '## Use `it`\n\n## Use [#start]\n\n[Away](https://example.com)'
  const render = ({options, components}) =>
    renderToStaticMarkup(renderers[name](source, [[rehypeToc, options]], components))

  test('that pass props on keep the ids, the anchors and the links', () => {
    const tree = parse(render(recipes.passing))
    expect(linksOf('nav a', tree)).toEqual([
      ['use-it', 'Use it'],
      ['start', 'Use'],
    ])
    expect(strayLinks(tree)).toEqual([])
    expect(select('h2.title > a.anchor[aria-hidden]', tree)).toHaveLength(2)
    expect(select('[target], [node]', tree)).toMatchObject([
      {properties: {href: 'https://example.com'}},
    ])
  })

  test('that link to themselves hold one link, but two with our anchors on', () => {
    const linksInHeading = (html) =>
      /<h2 id="start">.*?<\/h2>/.exec(html)[0].match(/href="#start"/g)
    expect(linksInHeading(render(recipes.linking))).toHaveLength(1)
    expect(strayLinks(parse(render(recipes.linking)))).toEqual([])
    expect(linksInHeading(render({...recipes.linking, options: {}}))).toHaveLength(2)
  })
})

test('ids keep their capitals', () => {
  const {outline, html} = run('## Use the API\n\n## Use the API\n\n## Größe?', recipes.capitals)
  expect(outline).toEqual([
    'Use the API -> Use-the-API',
    'Use the API -> Use-the-API-1',
    'Größe? -> Größe',
  ])
  expect(strayLinks(parse(html))).toEqual([])
})

test('a feed has no anchors, and its list leads to the ids on the site', () => {
  const options = recipes.feed.feedOptions('https://example.com/post/')
  const post = '## Use [#start]\n\n## Größe'
  const hrefs = (source) =>
    select('a', run(source, {options}).html).map(({properties}) => properties.href)
  expect(hrefs(post)).toEqual([])
  expect(hrefs(`[[toc]]\n\n${post}`)).toEqual(
    run(post).toc.map(({href}) => `https://example.com/post/${href}`),
  )
})
