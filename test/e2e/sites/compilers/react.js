import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'

const Box = ({children}) => createElement('div', null, children)

/** What a theme would supply. */
export function useMDXComponents() {
  return {Callout: Box, Tab: Box, Tabs: Object.assign((props) => Box(props), {Tab: Box})}
}

export const toHtml = renderToStaticMarkup

export function renderPage(module, props) {
  return toHtml(createElement(module.default, {components: useMDXComponents(), ...props}))
}
