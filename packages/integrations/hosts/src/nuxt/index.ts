import type {Heading, Page, Transformer} from '@rehype-toc-kit/model/internal'
import {isRecord, listedHeadings, setOwnId} from '@rehype-toc-kit/model/internal'
import {keepTitle, nuxtSite} from '@rehype-toc-kit/readers'
import {type SlugOptions, slugOf} from '@rehype-toc-kit/slug/internal'
import type {Options} from '@rehype-toc-kit/toc'
import type {VFile} from 'vfile'
import {generator} from '../shared/generator.js'
import {generatorDefaults, withDefaults} from '../shared/host-options.js'
import {standIn} from '../shared/sidebar.js'
import {hookSidebar} from './sidebar.js'
import {readMdcSyntax} from './syntax.js'

export type {Options}

/** A rehype plugin for Nuxt Content and Nuxt MDC, whose `toc` then follows ours. It takes `rehypeToc`'s options. */
export default function nuxtToc(this: unknown, given?: Readonly<Options> | null): Transformer {
  const site = nuxtSite(this) ?? {}
  const setSidebar = hookSidebar(this, site)
  const levels = {
    minLevel: Math.min(2, given?.maxLevel ?? 2),
    maxLevel: Math.max(levelOf(site.toc) ?? 3, given?.minLevel ?? 1),
  }
  const options = withDefaults(given, generatorDefaults, levels, {extract: {key: 'tocEntries'}})
  const transform = generator(this, withStableSlugs(options), (page, runSteps) => {
    stabiliseOwnIds(page)
    runSteps()
    setSidebar(
      page.file,
      listedHeadings(page).map((heading) => standIn(page, heading)),
    )
  })

  return (tree, file) => {
    const restore = readMdcSyntax(tree)
    withFrontMatter(file, () => transform(tree, file))
    restore()
    keepTitle(tree, file, site)
  }
}

/** The deepest rank in Nuxt's `toc: {depth}`, which counts from `h2`. */
function levelOf(toc: unknown): number | undefined {
  return isRecord(toc) && typeof toc.depth === 'number' ? Math.min(toc.depth + 1, 6) : undefined
}

/** `file.data` is itself the front matter, and its `toc` holds Nuxt's keys beside ours. */
function withFrontMatter({data}: VFile, run: () => void): void {
  const {matter: before, ...matter}: Record<string, unknown> = data
  if (isRecord(matter.toc)) {
    const {depth, searchDepth, ...ours} = matter.toc
    matter.toc = {maxLevel: levelOf({depth}), ...ours}
  }
  data.matter = matter
  run()
  delete data.matter
  // `extract.frontmatter` may have added a key.
  Object.assign(data, {...matter, ...data}, before !== undefined && {matter: before})
}

/** Nuxt rewrites each heading's id after us, so we give only ids that it leaves as they are. */
function stable(id: string): string {
  return id.replace(/-+/g, '-').replace(/^-|-$/g, '').replace(/^\d/, '_$&') || 'section'
}

function withStableSlugs(options: Options): Options {
  const {style, prefix, ...rest} = typeof options.slug === 'object' ? options.slug : {}
  const slug: SlugOptions = {
    ...rest,
    prefix: prefix && stable(`${prefix}x`).slice(0, -1),
    style: (_, heading) => stable(slugOf(heading as Heading, style)),
  }
  return {...options, slug}
}

function stabiliseOwnIds(page: Page): void {
  for (const heading of page.headings) {
    const {suffix, ownId} = heading
    if (suffix?.id) suffix.id = stable(suffix.id)
    if (ownId) setOwnId(page, heading, stable(ownId))
  }
}
