// Checking `#fragment` links across the pages of a site, from its files alone.

import {realpathSync, statSync} from 'node:fs'
import path from 'node:path'
import {advise, lands, maxSuggestions, targetsOf} from '@rehype-toc-kit/check'
import {editHtml} from '@rehype-toc-kit/html'
import {decodeFragment, type Page, toScanSettings} from '@rehype-toc-kit/model/internal'
import {getAttribute, nameOf, positionOf} from '@rehype-toc-kit/tree'
import type {Problem} from './errors.js'
import {htmlName, isInside, type Site} from './find-pages.js'
import {type Job, textLimits} from './job.js'
import {decodePage, readFileWithin} from './read-page.js'

const settings = {...toScanSettings({}), collectLinks: true}
/** Stands for the site's folder in URLs. It is deep, so that a `../` too many shows as leaving it. */
const topPath = `${'/_'.repeat(32)}/`
const top = `file://${topPath}`
const cachedPages = 2000

export class LinkChecker {
  /** Links that lead out of the folder, or to a page that cannot be read. */
  unchecked = 0
  readonly #site: Site
  readonly #job: Job
  readonly #base: string
  readonly #targets = new Map<string, Set<string> | undefined>()

  /** `base` is the URL path that the folder is served under. */
  constructor(site: Site, job: Job, base = '/') {
    this.#site = site
    this.#job = job
    this.#base = path.posix.join('/', base, '/')
  }

  /** The dead links of a page. Without a `file`, only links within the page can be checked. */
  check(bytes: Buffer, file?: string): Problem[] {
    const page = this.#scan(bytes)
    const own = targetsOf(page)
    const segments = file ? path.relative(this.#site.root, file).split(path.sep) : ['-']
    const address = new URL(segments.map(encodeURIComponent).join('/'), top)
    const baseTag = page.links.find((link) => nameOf(link) === 'base' && getAttribute(link, 'href'))
    const base = baseTag ? this.#resolve(getAttribute(baseTag, 'href') ?? '', address) : address

    const problems: Problem[] = []
    for (const link of page.links) {
      const href = getAttribute(link, 'href')?.trim() ?? ''
      if (link === baseTag || !href.includes('#') || /^([a-z][\w+.-]*:|\/\/)/i.test(href)) continue
      const url = base && this.#resolve(href, base)
      const isOwn = url?.pathname === address.pathname
      const targets = isOwn ? own : url && file ? this.#targetsAt(url, href) : undefined
      const fragment = href.slice(href.indexOf('#') + 1)
      let reason: string | undefined
      if (targets === undefined) this.unchecked++
      else if (targets === 'missing') reason = 'reaches no page: correct its path, or pass --base'
      else if (!lands(fragment, targets)) {
        const advice = advise(fragment, problems.length < maxSuggestions ? targets : [])
        reason = `reaches nothing on ${isOwn ? 'this' : 'that'} page: ${advice}`
      }
      if (reason)
        problems.push({
          severity: 'error',
          reason: `The link '${href}' ${reason}`,
          ...positionOf(link)?.start,
        })
    }
    return problems
  }

  #scan(bytes: Buffer): Page {
    let scanned: Page | undefined
    const run = (page: Page): void => {
      scanned = page
    }
    editHtml(decodePage(bytes, this.#job, true).text, {settings, run}, textLimits(this.#job))
    return scanned as Page
  }

  #resolve(href: string, from: URL): URL | undefined {
    if (!URL.canParse(href, from.href)) return undefined
    const url = new URL(href, from)
    if (!href.startsWith('/')) return url.href.startsWith(top) ? url : undefined
    const base = new URL(this.#base, from).pathname
    if (url.host || !`${url.pathname}/`.startsWith(base)) return undefined
    return new URL(`./${url.pathname.slice(base.length)}`, top)
  }

  #targetsAt(url: URL, href: string): Set<string> | 'missing' | undefined {
    const {root, isGuessed} = this.#site
    const wanted = path.join(root, decodeFragment(url.pathname.slice(topPath.length)))
    if (!isInside(root, wanted)) return undefined
    const indexes = ['index.html', 'index.htm'].map((name) => path.join(wanted, name))
    const file = [wanted, `${wanted}.html`, ...indexes].find(isFile)
    if (!file) {
      const isAsset = /\.(pdf|svg|png|jpe?g|mp[34]|webm|txt|xml|json)$/i.test(wanted)
      return isAsset || (isGuessed && href.startsWith('/')) ? undefined : 'missing'
    }

    const targets = this.#targets.has(file) ? this.#targets.get(file) : this.#readTargets(file)
    // The page used longest ago comes first in the map, and is the one to go.
    this.#targets.delete(file)
    this.#targets.set(file, targets)
    if (this.#targets.size > cachedPages)
      this.#targets.delete(this.#targets.keys().next().value ?? '')
    return targets
  }

  #readTargets(file: string): Set<string> | undefined {
    if (!htmlName.test(file) || !isInside(realpathSync(this.#site.root), realpathSync(file)))
      return undefined
    try {
      // A copy, because each id is a slice that would keep its whole page in memory.
      return structuredClone(targetsOf(this.#scan(readFileWithin(file, this.#job.maxBytes))))
    } catch {
      // The page gets its own message when its turn comes.
      return undefined
    }
  }
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile()
  } catch {
    return false
  }
}
