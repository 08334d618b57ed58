// `--against`: does each URL of an earlier index still reach its section?
import path from 'node:path'
import type {Problem} from '../io/errors.js'
import {toPosix} from '../io/paths.js'
import {count} from '../io/terminal.js'
import type {Flags} from '../job/arguments.js'
import {addressOf} from '../site/addresses.js'
import {Editor} from '../site/edit-page.js'
import {type CurrentPage, toCurrentPage} from './current-page.js'
import {type Section, toSections} from './match-sections.js'
import type {Entry, Index, IndexedPage} from './outline-index.js'
import type {SiteReader} from './site-reader.js'
import {ignoredBy, Unchecked} from './unchecked.js'

/** The URLs that were published on one page. */
export interface PublishedPage extends IndexedPage {
  /** Aliases and the like, which have no place in the outline. */
  kept: Entry[]
}

export function publishedPages({pages, kept}: Index): PublishedPage[] {
  const byPath = new Map(pages.map((page) => [page.path, {...page, kept: [] as Entry[]}]))
  for (const {path, toc} of kept)
    byPath.set(path, {path, toc: byPath.get(path)?.toc ?? [], kept: toc})
  return [...byPath.values()].filter(({toc, kept}) => toc.length + kept.length > 0)
}

export class PublishedChecker {
  checked = 0
  lost = 0
  /** URLs that land only once `--write` has given the page its ids. */
  unwritten = 0
  readonly unchecked = new Unchecked()
  /** For the next index, which would otherwise forget a URL as soon as an alias has mended it. */
  readonly kept: IndexedPage[] = []
  readonly #reader: SiteReader
  readonly #editor: Editor
  readonly #excluded: Set<string>
  readonly #isIgnored: ReturnType<typeof ignoredBy>
  #current: CurrentPage | undefined

  constructor(reader: SiteReader, flags: Flags) {
    this.#reader = reader
    this.#editor = new Editor(reader.job, reader.site)
    this.#excluded = new Set(reader.site.excluded.map((file) => path.resolve(file)))
    this.#isIgnored = ignoredBy(flags['ignore-links'])
  }

  /** The file that a page of the index leads to today. Check the pages of one file in a row. */
  fileOf(published: PublishedPage): string | undefined {
    const found = this.#follow(published)
    return typeof found === 'string' ? undefined : found.file
  }

  /** Check a page of the index against the site's files. */
  checkFile(published: PublishedPage): {file: string; problems: Problem[]} {
    const reader = this.#reader
    const found = this.#follow(published)
    if (typeof found !== 'string') {
      const {file} = found
      if (this.#current?.file !== file) this.#current = this.read(file, reader.read(file))
      return {file, problems: this.check(published, this.#current)}
    }

    const file = path.join(reader.site.root, published.path)
    const wanted = this.#wanted(published, toSections([...published.toc, ...published.kept]))
    this.#keep(published, wanted)
    if (found !== 'missing' || wanted.length === 0) {
      if (found !== 'missing') for (const _ of wanted) this.unchecked.add(found)
      return {file, problems: []}
    }
    this.checked += wanted.length
    this.lost += wanted.length
    const reason =
      `The published page '${published.path}' is gone, with ${count(wanted.length, 'URL')}: ` +
      `put it back, leave a redirect there, or give it up with --ignore-links '${published.path}'`
    return {file, problems: [{severity: 'error', kind: 'dead-url', url: published.path, reason}]}
  }

  /** An index holds the ids that `--write` gives, so the page is taken as that leaves it. */
  read(file: string, html: string): CurrentPage {
    const edited = this.#editor.editText(file, html)
    const toc = (edited.file.data.toc ?? []) as Entry[]
    return toCurrentPage(file, html, this.#excluded.has(file) ? html : edited.html, toc)
  }

  check(published: PublishedPage, current: CurrentPage): Problem[] {
    const {file, targets, sections: byId, headings} = current
    const outline = toSections(published.toc)
    const heirs = current.heirsOf(outline)

    const problems: Problem[] = []
    const wanted = this.#wanted(published, [...outline, ...toSections(published.kept)])
    for (const old of wanted) {
      const {id} = old
      const url = `${published.path}#${id}`
      const heir = heirs.get(old)
      const heading = heir && headings.get(heir.id)
      const start = heading === undefined ? undefined : current.startOf(heading)
      const place = {severity: 'error', url, ...start} as const
      if (!targets.has(id)) {
        problems.push({...place, kind: 'dead-url', reason: explainDead(url, old, heir)})
      } else if (heir && heir.id !== id && hasLostId(old, heir, byId.get(id), headings)) {
        problems.push({
          ...place,
          kind: 'moved-url',
          reason: explainMoved(url, old, heir, byId.get(id)),
        })
      } else if (!current.writtenTargets.has(id)) {
        this.unwritten++
      }
    }
    const isIndexed =
      !this.#excluded.has(file) &&
      toPosix(path.relative(this.#reader.site.root, file)) === published.path
    this.#keep(
      published,
      wanted.filter(({id}) => !(isIndexed && byId.has(id))),
    )
    this.checked += wanted.length
    this.lost += problems.length
    return problems
  }

  #follow({path, toc, kept}: PublishedPage): ReturnType<SiteReader['follow']> {
    return this.#reader.follow(addressOf(path), ({targets}) =>
      toSections([...toc, ...kept]).every(({id}) => targets.has(id)),
    )
  }

  #wanted({path}: PublishedPage, sections: Section[]): Section[] {
    return sections.filter(({id}) => {
      const isIgnored = this.#isIgnored(`${path}#${id}`, `/${path}#${id}`)
      if (isIgnored) this.unchecked.add('ignored')
      return !isIgnored
    })
  }

  #keep({path}: PublishedPage, sections: Section[]): void {
    const toc = sections.map(({id, value}) => ({id, value}))
    if (toc.length > 0) this.kept.push(structuredClone({path, toc}))
  }
}

/** Whether an id that still lands has passed from a section that lives on to something else. */
function hasLostId(
  old: Section,
  heir: Section,
  holder: Section | undefined,
  headings: Map<string, number>,
): boolean {
  if (heir.title !== old.title) return false
  if (holder) return true
  // What has it is not listed: an alias of this very section, or a stranger that made it a repeat.
  const isRepeat = heir.id.replace(/[-_]\d+$/, '') === old.id
  return isRepeat && headings.get(old.id) !== headings.get(heir.id)
}

function explainDead(url: string, {id, value}: Section, heir: Section | undefined): string {
  const start = `The published URL '${url}' no longer lands`
  // Aliases are a list of words.
  const mend = /\s/.test(id) ? `<span id="${id}"></span>` : `data-toc-aliases="${id}"`
  if (!heir) {
    return `${start}: add ${mend} to the heading that replaces '${value}', or give it up with --ignore-links '${url}'`
  }
  const inFrontMatter = `toc: {aliases: {${toYaml(id)}: ${toYaml(heir.id)}}}`
  return (
    `${start}, and its section seems to be ${nameOf(heir)} at '#${heir.id}': add ${mend} to that heading` +
    (/\s/.test(id) ? '' : `, or with the plugin \`${inFrontMatter}\` to the front matter`)
  )
}

function explainMoved(
  url: string,
  {id}: Section,
  heir: Section,
  holder: Section | undefined,
): string {
  return (
    `The published URL '${url}' now lands on ${holder ? nameOf(holder) : 'something else'}, ` +
    `and its section ${nameOf(heir)} has become '#${heir.id}': ` +
    `write {#${id}} after that section's heading, and give the other a different id`
  )
}

function nameOf({parent, value}: Section): string {
  return parent ? `'${parent.value} > ${value}'` : `'${value}'`
}

function toYaml(word: string): string {
  return /^\p{L}[\p{L}\p{N}_-]*$/u.test(word) && !/^(true|false|yes|no|on|off|null)$/i.test(word)
    ? word
    : JSON.stringify(word)
}
