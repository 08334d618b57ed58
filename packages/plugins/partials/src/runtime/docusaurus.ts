// Docusaurus compiles a file outside its docs folder without the site's plugins. Such a file has no
// plan, but it does export Docusaurus' own `toc`.
import {toHref} from '@rehype-toc-kit/model/internal'
import type {Plan, Row} from './plan.js'

interface Item {
  /** HTML. */
  value: string
  id: string
  level: number
}

const escaped: Record<string, string> = {lt: '<', gt: '>', amp: '&', quot: '"', '#39': "'"}

/** A plan that lists the file's headings, and moves none of their ids. */
export function planFromToc(toc: unknown, {hrefPrefix, levels}: Plan): Plan | undefined {
  if (!Array.isArray(toc) || !toc.every(isItem)) return undefined
  const items = toc.map(({value: html, id, level: depth}, at): Row => {
    const value = html.replace(/<[^<>]*>|&(#?\w+);/g, (all, name) =>
      name ? (escaped[name] ?? all) : '',
    )
    const href = toHref(id, hrefPrefix)
    return {at, isListed: true, entry: {value, html, depth, id, href, number: '', children: []}}
  })
  const fixed = toc.map(({id}) => id)
  return {items, ids: [], fixed, reserved: [], hrefPrefix, isNumbered: false, levels}
}

function isItem(item: Partial<Item> | undefined): item is Item {
  return (
    typeof item?.value === 'string' && typeof item.id === 'string' && typeof item.level === 'number'
  )
}
