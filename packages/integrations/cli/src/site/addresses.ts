// The URLs of a site's pages, and where links lead from them.
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {decodeFragment} from '@rehype-toc-kit/model/internal'
import {kindOf, toUrlPath} from '../io/paths.js'
import type {Site} from './find-pages.js'

/** Stands for the site's folder in URLs. It is deep, so that a `../` too many shows as leaving it. */
const top = new URL(`https://site.invalid${'/_'.repeat(32)}/`)

export type Elsewhere = 'external' | 'outside'

/** Where `--base` says that the site's folder is served. */
function toSiteUrl(base = '/'): URL {
  const isWhole = /^https?:\/\//i.test(base)
  const url = new URL(isWhole ? base : path.posix.join('/', base), top)
  return new URL(url.pathname.replace(/\/?$/, '/'), url)
}

export function addressOf(page: string): URL {
  return new URL(`./${toUrlPath(page)}`, top)
}

export function isInSite(address: URL): boolean {
  return address.href.startsWith(top.href)
}

/** The path of an address, from the site's folder. */
export function pathOf(address: URL): string {
  return decodeFragment(address.pathname.slice(top.pathname.length))
}

/** The address that a link leads to. `from` is elsewhere under a `<base>` that is. */
export function resolve(href: string, from: URL | Elsewhere, base?: string): URL | Elsewhere {
  if (!isRooted(href)) {
    if (typeof from === 'string') return from
    const url = new URL(href, from)
    return isInSite(url) ? url : 'outside'
  }
  const site = toSiteUrl(base)
  if (!URL.canParse(href, site.href) || (from === 'external' && !namesHost(href))) return 'external'
  const {host, pathname, hash} = new URL(href, site)
  if (host !== site.host) return 'external'
  if (!`${pathname}/`.startsWith(site.pathname)) return 'outside'
  return new URL(`./${pathname.slice(site.pathname.length)}${hash}`, top)
}

/** Whether a link leads to the same place from every page. */
export function isRooted(href: string): boolean {
  return /^[/\\]/.test(href) || namesHost(href)
}

function namesHost(href: string): boolean {
  return /^([a-z][\w+.-]*:|[/\\]{2})/i.test(href.replace(/[\t\n\r]|^[\0- ]+/g, ''))
}

/** What a link must hold before `#` to stay on a page that has `<base href>`. */
export function pathUnderBase(
  file: string,
  href: string,
  {root}: Pick<Site, 'root'>,
  base?: string,
): string {
  if (!isRooted(href)) {
    const page = pathToFileURL(file)
    return relativeUrl(new URL(href, page), page)
  }
  const site = toSiteUrl(base)
  const from = URL.canParse(href, site.href) ? new URL(href, site) : site
  const folder = base === undefined ? servedAt(from, root) : site
  // Such a page is on a server, where a reader comes to an index by its folder.
  const page = new URL(
    toUrlPath(path.relative(root, file)).replace(/(^|\/)index\.html?$/, '$1'),
    folder,
  )
  return site.host === top.host || site.origin === from.origin ? relativeUrl(from, page) : page.href
}

/** Stands in for `--base` on a page whose `<base>` is a path from the top of the server. */
export function baseImpliedBy(href: string | undefined, root: string): string | undefined {
  if (href === undefined || !isRooted(href) || namesHost(href)) return undefined
  return servedAt(new URL(href, top), root).pathname
}

/** Without `--base`: the part of a `<base>` that names no folder of the site lies above it. */
function servedAt(base: URL, root: string): URL {
  const folders = base.pathname.split('/').slice(1, -1).map(decodeFragment)
  const above = folders.findIndex(
    (_, index) => kindOf(path.join(root, ...folders.slice(index))) === 'folder',
  )
  return new URL(`./${'../'.repeat(above < 0 ? 0 : folders.length - above)}`, base)
}

function relativeUrl(from: URL, to: URL): string {
  const folder = path.posix.relative(new URL('.', from).pathname, new URL('.', to).pathname)
  const relative = (folder && `${folder}/`) + to.pathname.slice(to.pathname.lastIndexOf('/') + 1)
  return relative === '' || isRooted(relative) ? `./${relative}` : relative
}
