import {readFileSync} from 'node:fs'
import {parseMarkdown} from '@nuxtjs/mdc/runtime/parser/index'
import {toHtml} from 'hast-util-to-html'
import {printPages, rehypePlugins} from './setup.js'

const [[instance, options], report] = rehypePlugins
const {site} = JSON.parse(process.env.SETUP)

const toHast = ({tag, props, children, ...node}) =>
  children ? {...node, tagName: tag, properties: props, children: children.map(toHast)} : node
const flatten = (links = []) =>
  links.flatMap(({id, text, children}) => [
    {id, html: toHtml({type: 'text', value: text})},
    ...flatten(children),
  ])

await printPages('nuxt', async (path) => {
  const {body, data, toc} = await parseMarkdown(
    readFileSync(path, 'utf8'),
    {...site, rehype: {plugins: {toc: {instance, options}, report: {instance: report}}}},
    {fileOptions: {path}},
  )
  return {html: toHtml(toHast(body)), sidebar: flatten(toc?.links), title: data.title, data}
})
