import {cpSync} from 'node:fs'
import rehypeToc from 'rehype-toc-kit'
import toc from 'rehype-toc-kit/docusaurus'

// One build serves every setup: each gets a copy of the pages, under its own path.
const setups = {
  default: [toc],
  options: [[toc, {maxLevel: 4, minLevel: 1, slug: {prefix: 'x-'}, insert: {at: 'after-title'}}]],
  joined: [[toc, {partials: true, insert: {at: 'after-title'}}]],
  numbered: [[toc, {number: true, partials: true}]],
  plain: [rehypeToc],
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
  plugins: Object.entries(setups).map(([id, rehypePlugins]) => {
    const path = `copies/${id}`
    cpSync('docs', path, {recursive: true})
    return ['@docusaurus/plugin-content-docs', {id, path, routeBasePath: id, rehypePlugins}]
  }),
}
