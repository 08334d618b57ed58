// Following an address to its page, from the site's files alone.
import {realpathSync} from 'node:fs'
import path from 'node:path'
import {htmlName, isInside, kindOf} from '../io/paths.js'
import type {Job} from '../job/job.js'
import {addressOf, type Elsewhere, isInSite, pathOf, resolve} from '../site/addresses.js'
import {copyPath} from '../site/edit-page.js'
import type {Site} from '../site/find-pages.js'
import {decodePage, readFileWithin} from '../site/read-page.js'
import {type Destination, type LinkedPage, scanDestination, scanLinks} from '../site/scan-links.js'

export type Unreached = Elsewhere | 'missing' | 'unread' | 'redirect'

type Found = {file: string} | 'outside' | 'missing'

const indexNames = ['html', 'htm', 'shtml', 'xhtml', 'php'].map((ending) => `index.${ending}`)
const maxRedirects = 10
/** In characters of HTML. A site that fits is read once, and the rest of a larger one twice. */
const roomForPages = 2 ** 25

export class SiteReader {
  readonly site: Site
  readonly job: Job
  /** By path. Each is looked for once, however many links lead there. */
  readonly #files = new Map<string, Found>()
  /** Of a page that a link leads to, the ids are always kept. */
  readonly #destinations = new Map<string, Destination | undefined>()
  readonly #pages = new Map<string, LinkedPage>()
  #room: number

  constructor(site: Site, job: Job, checksLinks: boolean) {
    this.#room = checksLinks ? roomForPages : 0
    this.site = site
    this.job = job
  }

  addressOf(file: string): URL {
    return addressOf(path.relative(this.site.root, file))
  }

  /** The file that a server would answer with. */
  fileAt(address: URL): Found {
    const found = this.#files.get(address.pathname) ?? this.#lookFor(address)
    this.#files.set(address.pathname, found)
    return found
  }

  #lookFor(address: URL): Found {
    const wanted = path.join(this.site.root, pathOf(address))
    if (!isInSite(address) || !isInside(this.site.root, wanted)) return 'outside'
    const candidates = [
      wanted,
      `${wanted}.html`,
      ...indexNames.map((name) => path.join(wanted, name)),
    ]
    const file = candidates.find((candidate) => kindOf(this.current(candidate)) === 'file')
    return file ? {file} : 'missing'
  }

  /** The page at an address, after any redirects from pages that `isGoal` does not accept. */
  follow(
    start: URL,
    isGoal: (destination: Destination) => boolean,
  ): (Destination & {file: string}) | Unreached {
    let address = start
    for (let hops = 0; hops <= maxRedirects; hops++) {
      const found = this.fileAt(address)
      if (typeof found === 'string') return hops === 0 ? found : 'redirect'
      const destination = this.#destinationOf(found.file)
      if (!destination) return 'unread'
      const {base, redirect} = destination
      if (redirect === undefined || isGoal(destination)) return {...destination, ...found}
      const own = this.addressOf(found.file)
      const next = resolve(redirect, base ? resolve(base, own, this.job.base) : own, this.job.base)
      // A redirect with a fragment of its own has decided where the reader lands.
      if (redirect === '' || typeof next === 'string' || next.hash) break
      address = next
    }
    return 'redirect'
  }

  /** A file as it stands after this run: its copy, where `--out-dir` made one. */
  current(file: string): string {
    const {outDir} = this.job
    const copy = outDir && copyPath(file, this.site.root, outDir)
    return copy && kindOf(copy) === 'file' ? copy : file
  }

  read(file: string): string {
    return decodePage(readFileWithin(this.current(file), this.job.maxBytes), this.job, file).text
  }

  readLinks(file: string): LinkedPage {
    const key = path.resolve(file)
    const page = this.#pages.get(key) ?? scanLinks(this.read(file), this.job)
    if (this.#room > 0 && !this.#pages.has(key)) {
      this.#pages.set(key, page)
      this.#room -= page.html.length
    }
    return page
  }

  #destinationOf(file: string): Destination | undefined {
    const cache = this.#destinations
    if (!cache.has(file)) cache.set(file, this.#scan(file))
    return cache.get(file)
  }

  #scan(file: string): Destination | undefined {
    try {
      const isCopy = this.current(file) !== file
      const isOurs = isCopy || isInside(realpathSync(this.site.root), realpathSync(file))
      if (!htmlName.test(file) || !isOurs) return undefined
      if (this.#room > 0 || this.#pages.has(file)) return this.readLinks(file)
      // A copy, because each string is a slice that would keep its whole page in memory.
      return structuredClone(scanDestination(this.read(file), this.job))
    } catch {
      // The page gets its own message when its turn comes.
      return undefined
    }
  }
}
