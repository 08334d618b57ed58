import {readFileSync} from 'node:fs'

const read = (specifier) => readFileSync(new URL(import.meta.resolve(specifier)), 'utf8')
const text = (value) => ({type: 'text', value})
const element = (tagName, properties, ...children) => ({
  type: 'element',
  tagName,
  properties,
  children,
})
const child = (node, name) => node.children.find(({tagName}) => tagName === name)

/** The style and the client, inline, so that the page works when opened from disk. */
function assets() {
  const client = `data:text/javascript;base64,${btoa(read('rehype-toc-kit/client'))}`
  return [
    element('style', {}, text(read('rehype-toc-kit/style.css'))),
    element(
      'script',
      {type: 'module'},
      text(`import {copyLinks, scrollSpy} from '${client}'\nscrollSpy()\ncopyLinks()`),
    ),
  ]
}

/** A rehype plugin that puts content in a page with a sidebar. A whole page keeps its own look. */
export function rehypeLayout() {
  return (tree, file) => {
    const html = child(tree, 'html')
    if (html) {
      child(html, 'head').children.push(...assets())
      return
    }
    const head = [
      element('meta', {charSet: 'utf-8'}),
      element('meta', {name: 'viewport', content: 'width=device-width, initial-scale=1'}),
      element('title', {}, text(String(file.data.matter?.title ?? file.stem))),
      element('style', {}, text(read('./layout.css'))),
      ...assets(),
    ]
    const body = [
      // A marker: rehypeToc fills it.
      element('nav', {dataToc: '', className: ['toc-sidebar']}),
      element('main', {}, ...tree.children),
    ]
    const page = [element('head', {}, ...head), element('body', {}, ...body)]
    tree.children = [{type: 'doctype'}, element('html', {lang: 'en'}, ...page)]
  }
}
