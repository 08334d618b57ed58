import {mkdirSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {transformSync} from 'esbuild'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'

export const Box = ({children}) => createElement('div', null, children)
const Badge = ({children}) => createElement('span', null, children)
const Tabs = Object.assign((props) => Box(props), {Tab: Box})

/** What a theme would supply. */
export function useMDXComponents() {
  return {Badge, Callout: Box, Head: () => null, Tab: Box, Tabs}
}

export const toHtml = renderToStaticMarkup

export function renderPage(module, props) {
  return toHtml(createElement(module.default, {components: useMDXComponents(), ...props}))
}

/** Import a compiled page, as a bundler would. The partials that it imports must come first. */
export function importPage(file, code) {
  const out = path.resolve(`out/${process.pid}/${file}.js`)
  const linked = code
    .replace(/(from ['"].*\.mdx)/g, '$1.js')
    .replace(/(?<=from ['"])(nextra\/mdx|@mdx-js\/react)/, import.meta.url)
    .replace(/import (\w+) from ['"]@theme.*/g, `import {Box as $1} from '${import.meta.url}'`)
  mkdirSync(path.dirname(out), {recursive: true})
  writeFileSync(out, transformSync(linked, {loader: 'jsx', jsx: 'automatic'}).code)
  return import(out)
}
