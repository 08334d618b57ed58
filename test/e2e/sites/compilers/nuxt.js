import {readFileSync} from 'node:fs'
import {toHtml} from 'hast-util-to-html'
import rehypeKatex from 'rehype-katex'
import remarkMath from 'remark-math'
import {printPages, rehypePlugins, setup} from './setup.js'

// Older versions do not export the parser by itself.
const {createMarkdownParser} = await import(
  new URL('runtime/parser/index.js', import.meta.resolve('@nuxtjs/mdc'))
)

const plugins = [[rehypeKatex], ...rehypePlugins].map(([instance, options]) => ({
  instance,
  options,
}))
const parse = await createMarkdownParser({
  ...setup.site,
  remark: {plugins: {math: {instance: remarkMath}}},
  rehype: {plugins: Object.fromEntries(plugins.map((plugin, n) => [`plugin${n}`, plugin]))},
})

const toHast = ({tag, props, children, ...node}) =>
  children ? {...node, tagName: tag, properties: props, children: children.map(toHast)} : node
const flatten = (links = []) =>
  links.flatMap(({id, text, children}) => [
    {id, html: toHtml({type: 'text', value: text})},
    ...flatten(children),
  ])

await printPages('nuxt', async (path) => {
  const {body, data, toc} = await parse(readFileSync(path, 'utf8'), {fileOptions: {path}})
  // What the next caller gets.
  const count = body.children.reduce((sum) => sum + 1, 0)
  return {
    html: toHtml(toHast(body)),
    sidebar: flatten(toc?.links),
    data,
    isUntouched: count === body.children.length,
  }
})
