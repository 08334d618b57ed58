// `--against`: does each URL of an earlier index still reach its section?
import path from 'node:path'
import type {Heading} from '@rehype-toc-kit/model/internal'
import {getAttribute, isTag, type Node, positionOf} from '@rehype-toc-kit/model/internal'
import type {Problem} from '../io/errors.js'
import {toPosix} from '../io/paths.js'
import {count} from '../io/terminal.js'
import type {Flags} from '../job/arguments.js'
import {addressOf} from '../site/addresses.js'
import {Editor} from '../site/edit-page.js'
import {scanLinks} from '../site/scan-links.js'
import {matchSections, type Section, toSections} from './match-sections.js'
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

  constructor(reader: SiteReader, flags: Flags) {
    this.#reader = reader
    this.#editor = new Editor(reader.job, reader.site)
    this.#excluded = new Set(reader.site.excluded.map((file) => path.resolve(file)))
    this.#isIgnored = ignoredBy(flags['ignore-links'])
  }

  /** Check a page of the index against the site's files. */
  checkFile(published: PublishedPage): {file: string; problems: Problem[]} {
    const reader = this.#reader
    const sections = toSections([...published.toc, ...published.kept])
    const found = reader.follow(addressOf(published.path), ({targets}) =>
      sections.every(({id}) => targets.has(id)),
    )
    if (typeof found !== 'string')
      return {
        file: found.file,
        problems: this.check(published, found.file, reader.read(found.file)),
      }

    const file = path.join(reader.site.root, published.path)
    const wanted = this.#wanted(published, sections)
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
  check(published: PublishedPage, file: string, html: string): Problem[] {
    const {job, site} = this.#reader
    const isExcluded = this.#excluded.has(file)
    const edited = this.#editor.editText(file, html)
    const written = scanLinks(html, job)
    const {page, targets} =
      isExcluded || edited.html === html ? written : scanLinks(edited.html, job)
    const current = toSections((edited.file.data.toc ?? []) as Entry[])
    const byId = new Map(current.map((section) => [section.id, section]))
    const outline = toSections(published.toc)
    const heirs = matchSections(outline, current)
    const headings = new Map(
      page.allHeadings.flatMap((heading) => idsAt(heading).map((id) => [id, heading])),
    )
    // The line is that of the file, where the list may not be yet.
    const startOf = (heading: Heading): object | undefined => {
      const index = page.allHeadings.indexOf(heading) - page.allHeadings.length
      return positionOf((written.page.allHeadings.at(index) ?? heading).node)?.start
    }

    const problems: Problem[] = []
    const wanted = this.#wanted(published, [...outline, ...toSections(published.kept)])
    for (const old of wanted) {
      const {id} = old
      const url = `${published.path}#${id}`
      const heir = heirs.get(old)
      const heading = heir && headings.get(heir.id)
      const place = {severity: 'error', url, ...(heading && startOf(heading))} as const
      if (!targets.has(id)) {
        problems.push({...place, kind: 'dead-url', reason: explainDead(url, old, heir)})
      } else if (heir && heir.id !== id && hasLostId(old, heir, byId.get(id), headings)) {
        problems.push({
          ...place,
          kind: 'moved-url',
          reason: explainMoved(url, old, heir, byId.get(id)),
        })
      } else if (!written.targets.has(id)) {
        this.unwritten++
      }
    }
    const isIndexed = !isExcluded && toPosix(path.relative(site.root, file)) === published.path
    this.#keep(
      published,
      wanted.filter(({id}) => !(isIndexed && byId.has(id))),
    )
    this.checked += wanted.length
    this.lost += problems.length
    return problems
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

/** The ids that bring a reader to a heading: in it, or on the element that it opens. */
function idsAt({node, parent}: Heading): string[] {
  const opens = isTag(parent.node) && parent.node.children.find(isTag) === node
  const nodes: Node[] = [node]
  for (const inner of nodes) if (isTag(inner)) nodes.push(...inner.children)
  return [...nodes, ...(opens ? [parent.node as Node] : [])]
    .filter(isTag)
    .flatMap((tag) => getAttribute(tag, 'id') ?? getAttribute(tag, 'name') ?? [])
}

/** Whether an id that still lands has passed from a section that lives on to something else. */
function hasLostId(
  old: Section,
  heir: Section,
  holder: Section | undefined,
  headings: Map<string, Heading>,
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
