// One of several documents on a page: every id in it starts with the scope.
import type {Page} from '@rehype-toc-kit/model/internal'
import {decodeFragment, fragmentOf, toHref, uniqueId} from '@rehype-toc-kit/model/internal'
import type {Tag} from '@rehype-toc-kit/tree'
import {
  descendants,
  getAttribute,
  isTag,
  nameOf,
  setAttribute,
  splitWords,
} from '@rehype-toc-kit/tree'

const linkProperties = ['href', 'xLinkHref']
const idProperties =
  splitWords(`htmlFor headers list form popoverTarget ariaControls ariaDescribedBy
  ariaDetails ariaLabelledBy ariaOwns`)
const urlProperties = splitWords('clipPath fill filter markerEnd markerStart mask stroke style')

/** An id from an earlier run also takes the one that it was made from. */
export function reserveUnscoped({ids, notes: {scope}}: Page): void {
  if (!scope) return
  for (const [id, order] of [...ids]) {
    const unscoped = id.slice(scope.length)
    if (id.startsWith(scope) && !ids.has(unscoped)) ids.set(unscoped, order)
  }
}

export function applyScope(page: Page, scope: string): void {
  const renamed = new Map<string, string>()
  for (const node of tagsOf(page)) {
    for (const property of nameOf(node) === 'a' ? ['id', 'name'] : ['id']) {
      const id = getAttribute(node, property)
      if (!id || id.startsWith(scope)) continue
      if (!renamed.has(id)) renamed.set(id, uniqueId(page, scope + id))
      setAttribute(node, property, renamed.get(id) as string)
    }
  }
  moveReferences(page, renamed)
}

/** Make whatever refers to an id refer to its new one. */
export function moveReferences(page: Page, renamed: Map<string, string>): void {
  const move = (id: string): string => renamed.get(id) ?? id
  const moveLink = (href: string): string => {
    const fragment = fragmentOf(href, page.settings.hrefPrefix) ?? ''
    const id = renamed.get(fragment) ?? renamed.get(decodeFragment(fragment))
    return id ? toHref(id, href.slice(0, -fragment.length)) : href
  }
  for (const node of tagsOf(page)) {
    const edit = (properties: string[], shape: RegExp, change: typeof move): void => {
      for (const property of properties) {
        const value = getAttribute(node, property)
        const moved = value?.replace(shape, change)
        if (moved && moved !== value) setAttribute(node, property, moved)
      }
    }
    edit(linkProperties, /.+/, moveLink)
    edit(idProperties, /\S+/g, move)
    edit(urlProperties, /(?<=url\(["']?#)[^"')]+/g, move)
  }
}

function tagsOf({tree}: Page): Tag[] {
  return descendants(tree)
    .map(({node}) => node)
    .filter(isTag)
}
