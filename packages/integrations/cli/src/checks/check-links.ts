// Checking the links of a site's pages.
import {advise, lands, maxSuggestions} from '@rehype-toc-kit/check'
import {getAttribute, nameOf, positionOf} from '@rehype-toc-kit/model/internal'
import type {Problem} from '../io/errors.js'
import type {Flags} from '../job/arguments.js'
import {baseImpliedBy, type Elsewhere, isRooted, pathOf, resolve} from '../site/addresses.js'
import {standardInput} from '../site/edit-page.js'
import {exemptLinks, scanLinks} from '../site/scan-links.js'
import type {SiteReader, Unreached} from './site-reader.js'
import {ignoredBy, Unchecked} from './unchecked.js'

/** The page that a link is on. */
interface Origin {
  file: string
  address: URL
  base: URL | Elsewhere
  siteUrl: string | undefined
  targets: Set<string>
  problems: Problem[]
}

const assetName = /\.(pdf|svg|png|jpe?g|mp[34]|webm|txt|xml|json)$/i
/** `mailto:`, `javascript:` and the like lead to no page. */
const otherScheme = /^(?!https?:)[a-z][\w+.-]*:/i

export class LinkChecker {
  dead = 0
  readonly unchecked = new Unchecked()
  readonly #reader: SiteReader
  readonly #checksPages: boolean
  readonly #isIgnored: ReturnType<typeof ignoredBy>
  /** Whether links from the top of the server have led into the site, or out of it. */
  readonly #rooted = new Set<'inside' | 'outside'>()

  constructor(reader: SiteReader, flags: Flags) {
    this.#reader = reader
    this.#checksPages = flags['check-pages'] ?? false
    this.#isIgnored = ignoredBy(flags['ignore-links'])
  }

  /** Under a wrong `--base`, a check would pass by leaving most links out. */
  get missesBase(): boolean {
    return this.#rooted.has('outside') && !this.#rooted.has('inside')
  }

  /** The dead links of a page. */
  check(file: string, html: string): Problem[] {
    const {job, site} = this.#reader
    const {page, targets, base} = scanLinks(html, job)
    const address = this.#reader.addressOf(file)
    const problems: Problem[] = []
    const siteUrl = job.base ?? (site.isGuessed ? undefined : baseImpliedBy(base, site.root))
    const from = base ? resolve(base, address, siteUrl) : address
    const origin: Origin = {file, address, base: from, siteUrl, targets, problems}
    const exempt = /data-proofer-ignore/i.test(html) ? exemptLinks(page) : undefined

    for (const link of page.links) {
      const href = getAttribute(link, 'href')?.trim()
      if (href === undefined || nameOf(link) === 'base' || otherScheme.test(href)) continue
      const fault = exempt?.has(link) ? this.unchecked.add('ignored') : this.#faultOf(href, origin)
      if (!fault) continue
      const reason = `The link '${href}' ${fault}`
      problems.push({
        severity: 'error',
        kind: 'dead-link',
        url: href,
        reason,
        ...positionOf(link)?.start,
      })
    }
    this.dead += problems.length
    return problems
  }

  #faultOf(href: string, origin: Origin): string | undefined {
    const {unchecked} = this
    const reader = this.#reader
    const url = resolve(href, origin.base, origin.siteUrl)
    if (url !== 'external' && isRooted(href)) this.#rooted.add(url === 'outside' ? url : 'inside')
    if (typeof url === 'string') return unchecked.add(this.#isIgnored(href) ? 'ignored' : url)
    const fromTop = pathOf(url) + url.hash
    if (this.#isIgnored(href, fromTop, `/${fromTop}`)) return unchecked.add('ignored')

    const fragment = href.includes('#') ? href.slice(href.indexOf('#') + 1) : undefined
    const isRoute = /^[!/]/.test(fragment ?? '')
    if (!this.#checksPages && fragment === undefined) return unchecked.add('bare')
    if (!this.#checksPages && isRoute) return unchecked.add('route')

    const isOwn = url.pathname === origin.address.pathname
    if (!isOwn && origin.file === standardInput) return unchecked.add('outside')
    if (fragment === undefined || isRoute) {
      const found = isOwn ? origin : reader.fileAt(url)
      if (typeof found === 'string') return this.#faultOfUnreached(found, href, url)
      return isRoute ? unchecked.add('route') : undefined
    }

    const found = isOwn ? origin : reader.follow(url, ({targets}) => lands(fragment, targets))
    if (typeof found === 'string') return this.#faultOfUnreached(found, href, url)
    const {targets} = found
    if (lands(fragment, targets)) return undefined
    const advice = advise(fragment, origin.problems.length < maxSuggestions ? targets : [])
    return `reaches nothing on ${isOwn ? 'this' : 'that'} page: ${advice}`
  }

  #faultOfUnreached(cause: Unreached, href: string, url: URL): string | undefined {
    const {site, job} = this.#reader
    if (cause !== 'missing') return this.unchecked.add(cause)
    if (site.isGuessed && isRooted(href)) return this.unchecked.add('outside')
    if (!this.#checksPages && assetName.test(url.pathname)) return this.unchecked.add('unread')
    return `reaches no page: correct its path${job.base === undefined ? ', or pass --base' : ''}`
  }
}
