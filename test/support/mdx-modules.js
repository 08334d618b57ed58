// MDX files that import each other, compiled one by one and then bundled, as a host does it.
import {createRequire} from 'node:module'
import {compile} from '@mdx-js/mdx'
import {build} from 'esbuild'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import rehypeToc from 'rehype-toc-kit'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMdxFrontmatter from 'remark-mdx-frontmatter'

/** Load `page.mdx`. `mdx` gives more of the compiler's options for a file. */
export async function loadPage(files, options, {mdx = () => ({}), props} = {}) {
  const messages = []
  const load = async ({path}) => {
    const {remarkPlugins = [], ...settings} = mdx(path)
    const file = await compile(
      {path, value: files[path]},
      {
        remarkPlugins: [remarkGfm, remarkFrontmatter, remarkMdxFrontmatter, ...remarkPlugins],
        rehypePlugins: [[rehypeToc, options]],
        ...settings,
      },
    )
    messages.push(...file.messages)
    return {contents: String(file), loader: 'jsx'}
  }
  const setup = ({onResolve, onLoad}) => {
    onResolve({filter: /\.mdx?$/}, ({path}) => ({path: path.replace('./', ''), namespace: 'mdx'}))
    onLoad({filter: /./, namespace: 'mdx'}, load)
  }
  const {outputFiles} = await build({
    entryPoints: ['./page.mdx'],
    bundle: true,
    external: ['react', 'rehype-toc-kit'],
    format: 'cjs',
    write: false,
    logLevel: 'silent',
    plugins: [{name: 'mdx', setup}],
  })
  const module = {}
  new Function('module', 'require', outputFiles[0].text)(module, createRequire(import.meta.url))
  const html = renderToStaticMarkup(createElement(module.exports.default, props))
  return {html, toc: module.exports.toc, messages}
}
