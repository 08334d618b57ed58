import {cpSync} from 'node:fs'
import rehypeKatex from 'rehype-katex'
import rehypeToc from 'rehype-toc-kit'
import toc from 'rehype-toc-kit/docusaurus'
import remarkMath from 'remark-math'

// One build serves every setup: each gets a copy of the pages, under its own path.
const setups = {
  default: [toc],
  options: [[toc, {maxLevel: 4, minLevel: 1, slug: {prefix: 'x-'}, insert: {at: 'after-title'}}]],
  joined: [[toc, {partials: true, insert: {at: 'after-title'}}]],
  numbered: [[toc, {number: true, partials: true}]],
  plain: [rehypeToc],
  without: [],
}

export default {
  title: 'Site',
  url: 'https://example.com',
  baseUrl: '/',
  trailingSlash: false,
  // There is no home page.
  onBrokenLinks: 'ignore',
  markdown: {format: 'detect'},
  future: {faster: {swcJsLoader: true, rspackBundler: true, mdxCrossCompilerCache: true}},
  themes: ['@docusaurus/theme-classic'],
  plugins: Object.entries(setups).map(([id, ours]) => {
    const path = `copies/${id}`
    if (ours.length > 0) cpSync('docs', path, {recursive: true})
    for (const page of ['outside.mdx', 'same-urls.mdx']) cpSync(`shared/${page}`, `${path}/${page}`)
    const plugins = {remarkPlugins: [remarkMath], rehypePlugins: [rehypeKatex, ...ours]}
    return ['@docusaurus/plugin-content-docs', {id, path, routeBasePath: id, ...plugins}]
  }),
}
