import {serialize} from '@rehype-toc-kit/model/internal'
import type {Element} from 'hast'
import {createElement, type ReactElement} from 'react'
import type {Entry} from './entries.js'
import {createSidebar, type Options} from './sidebar.js'

export interface TocProps extends Options {
  /** An entry's `html` is trusted; all else is escaped. */
  entries: readonly Entry[] | null | undefined
}

/** The table of contents, or nothing for no entries. It uses no hooks, so it also runs on a server. */
export function Toc({entries, ...props}: Readonly<TocProps>): ReactElement | null {
  const options: Record<string, unknown> = {}
  const attributes: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(props)) {
    // Astro adds a `data-*` prop of its own to each component on a page with a scoped style.
    const group = /^(aria|data)-/.test(name) ? attributes : options
    if (value !== undefined) group[name] = value
  }
  const sidebar = createSidebar(entries, options)
  return sidebar ? toReact(sidebar, attributes) : null
}

function toReact({tagName, properties, children}: Element, extra: object): ReactElement {
  const props: Record<string, unknown> = {}
  for (const [property, value] of Object.entries(properties)) {
    const name = property.replace(
      /^(aria|data)(.+)/,
      (_, kind, rest) => `${kind}-${rest.toLowerCase()}`,
    )
    props[name] = Array.isArray(value) ? value.join(' ') : value
  }
  if (children.some(({type}) => type === 'raw')) {
    props.dangerouslySetInnerHTML = {__html: serialize(children)}
  } else {
    props.children = children.map((child, key) =>
      child.type === 'element' ? toReact(child, {key}) : child.type === 'text' && child.value,
    )
  }
  return createElement(tagName, {...props, ...extra})
}
