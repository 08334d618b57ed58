// A run over files, folders and globs.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {LinkChecker} from './checks/check-links.js'
import {PublishedChecker, type PublishedPage, publishedPages} from './checks/check-published.js'
import {addTo} from './checks/groups.js'
import {type Index, IndexPrinter, readIndex} from './checks/outline-index.js'
import {SiteReader} from './checks/site-reader.js'
import {editSite} from './edit-site.js'
import {type Problem, toProblem, UsageError} from './io/errors.js'
import {Interrupt} from './io/interrupt.js'
import {toPosix} from './io/paths.js'
import {count, type Terminal} from './io/terminal.js'
import type {Flags} from './job/arguments.js'
import {type Job, writes} from './job/job.js'
import {copyPath, writeCopy} from './site/edit-page.js'
import {findPages, refuseExpandedGlob, type Site} from './site/find-pages.js'

export async function runSite(
  inputs: string[],
  flags: Flags,
  job: Job,
  terminal: Terminal,
): Promise<void> {
  refuseExpandedGlob(inputs, flags.exclude ?? [])
  const published = flags.against === undefined ? undefined : readIndex(flags.against)
  const site = findPages(inputs, flags.exclude ?? [], job, (file, problem) =>
    terminal.report(file, problem),
  )
  if (job.outDir && path.resolve(job.outDir) === site.root && site.files.length > 0) {
    throw new UsageError('--out-dir is the folder of the pages: use --write, or name another')
  }
  const interrupt = new Interrupt()
  try {
    await new SiteRun(site, flags, job, terminal, interrupt).run(published)
  } finally {
    interrupt.release()
  }
}

class SiteRun {
  readonly #site: Site
  readonly #flags: Flags
  readonly #job: Job
  readonly #terminal: Terminal
  readonly #interrupt: Interrupt
  readonly #reader: SiteReader
  readonly #printer: IndexPrinter | undefined
  /** Pages that could not be read, and have had their message. */
  readonly #failed = new Set<string>()
  readonly #summary: string[] = []
  readonly #notes: string[] = []
  #done = 0
  #changed = 0

  constructor(site: Site, flags: Flags, job: Job, terminal: Terminal, interrupt: Interrupt) {
    this.#site = site
    this.#flags = flags
    this.#job = job
    this.#terminal = terminal
    this.#interrupt = interrupt
    this.#reader = new SiteReader(site, job, flags['check-links'] ?? false)
    this.#printer = job.json ? new IndexPrinter(terminal, flags) : undefined
  }

  async run(published: Index | undefined): Promise<void> {
    const job = this.#job
    const terminal = this.#terminal
    const {files, excluded} = this.#site
    if (writes(job) || job.json || job.check) await this.#edit()
    if (terminal.isClosed && !writes(job)) return
    if (this.#flags['check-links']) await this.#checkLinks()
    // Without a page, the path is wrong and has had its message.
    const kept =
      published && files.length + excluded.length > 0
        ? await this.#checkPublished(published)
        : undefined

    if (await this.#interrupt.hasCome()) {
      const progress = `after ${this.#done} of ${count(files.length, 'page')}: ${this.#changed} changed`
      terminal.say(writes(job) ? `Stopped ${progress}` : 'Stopped: 0 pages changed')
      return
    }
    await this.#printer?.end(kept)
    const summary = this.#summary
    if (excluded.length > 0) summary.push(`${excluded.length} more excluded`)
    if (terminal.warnings > 0) summary.push(count(terminal.warnings, 'warning'))
    if (terminal.errors > 0) summary.push(count(terminal.errors, 'error'))
    terminal.say(
      `${count(files.length, 'page')}: ${summary.join(', ')} (${process.uptime().toFixed(1)} s)`,
    )
    for (const note of this.#notes) terminal.say(note)
  }

  async #edit(): Promise<void> {
    const job = this.#job
    const terminal = this.#terminal
    const {root, files, excluded} = this.#site
    const shouldStop = async (): Promise<boolean> =>
      (await this.#interrupt.hasCome()) || (terminal.isClosed && !writes(job))
    const misses = new Map<string, Problem>()
    for await (const {file, isChanged, problems, json} of editSite(this.#site, job, shouldStop)) {
      const miss = problems.find(({ruleId}) => ruleId === 'no-content-root')
      if (miss) misses.set(file, miss)
      this.#report(
        file,
        problems.filter((problem) => problem !== miss),
      )
      if (problems.some(({severity, kind}) => severity === 'error' && !kind)) this.#failed.add(file)
      if (isChanged) this.#changed++
      if (json) await this.#printer?.add(this.#pathOf(file), json)
      terminal.progress('Read', ++this.#done, files.length)
    }
    // A home page or a 404 page is meant to lack the element.
    if (misses.size === files.length) for (const [file, miss] of misses) terminal.report(file, miss)
    else if (misses.size > 0)
      this.#notes.push(`--within matches nothing on ${count(misses.size, 'page')}`)
    this.#summary.push(`${this.#changed} ${writes(job) ? 'changed' : 'would change'}`)
    const {outDir} = job
    if (!outDir) return
    await this.#each('Copied', excluded, String, (file) =>
      writeCopy(copyPath(file, root, outDir), readFileSync(file), file),
    )
  }

  async #checkLinks(): Promise<void> {
    const reader = this.#reader
    const checker = new LinkChecker(reader, this.#flags)
    const files = this.#site.files.filter((file) => !this.#failed.has(file))
    await this.#each('Checked links on', files, String, (file) =>
      this.#report(file, checker.check(file, reader.readLinks(file)), reader.current(file)),
    )
    if (checker.missesBase && this.#job.base !== undefined) {
      const reason = `No link that starts with / leads into --base ${this.#job.base}: give the /path/ or the https:// URL at which this folder is served`
      this.#terminal.report(path.relative('.', this.#site.root) || '.', {
        severity: 'warning',
        reason,
      })
    }
    this.#summary.push(count(checker.dead, 'dead link'))
    this.#notes.push(...checker.unchecked.describe('link'))
    const passed = this.#site.excluded.length + this.#failed.size
    if (passed > 0)
      this.#notes.push(`Links on ${count(passed, 'excluded or failed page')} not checked`)
  }

  async #checkPublished(index: Index): Promise<Index['kept']> {
    const reader = this.#reader
    const checker = new PublishedChecker(reader, this.#flags)
    const pages = publishedPages(index)
    const shown = (file: string): string =>
      path.relative('.', reader.current(path.resolve(this.#site.root, file)))
    const nameOf = (page: PublishedPage): string => shown(page.path)
    // Many old pages may redirect to a large one, which is then read once.
    const byFile = new Map<unknown, PublishedPage[]>()
    await this.#each('Found', pages, nameOf, (page) => {
      addTo(byFile, checker.fileOf(page) ?? page, page)
    })
    await this.#each('Checked URLs of', [...byFile.values()].flat(), nameOf, (page) => {
      const {file, problems} = checker.checkFile(page)
      this.#report(file, problems, shown(file))
    })
    const {lost, checked, unwritten} = checker
    this.#summary.push(`${lost} of ${count(checked, 'published URL')} lost`)
    this.#notes.push(...checker.unchecked.describe('published URL'))
    if (unwritten > 0) this.#notes.push(`${count(unwritten, 'URL')} will land only after --write`)
    if (lost > 0 && lost === checked && pages.length > 1)
      this.#notes.push('Paths in an index start at the folder given to --json: give the same one')
    return checker.kept
  }

  /** One page that fails does not stop the rest; a signal does. */
  async #each<Item>(
    activity: string,
    items: Item[],
    fileOf: (item: Item) => string,
    work: (item: Item) => void | Promise<void>,
  ): Promise<void> {
    for (const [index, item] of items.entries()) {
      if (await this.#interrupt.hasCome()) return
      try {
        await work(item)
      } catch (error) {
        this.#terminal.report(fileOf(item), toProblem(error))
      }
      this.#terminal.progress(activity, index + 1, items.length)
    }
  }

  /** `shown` is the file that was checked, which may be a copy. */
  #report(file: string, problems: Problem[], shown = file): void {
    for (const problem of problems) this.#terminal.report(shown, problem)
    this.#printer?.addFindings(this.#pathOf(file), problems)
  }

  #pathOf(file: string): string {
    return toPosix(path.relative(this.#site.root, file))
  }
}
