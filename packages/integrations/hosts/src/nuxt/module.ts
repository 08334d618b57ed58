// The Nuxt module, on the two hooks that Nuxt Content calls around the parse of a file.

import {isRecord, OptionError, type Transformer} from '@rehype-toc-kit/model/internal'
import type {Options} from '@rehype-toc-kit/toc'
import {withDefaults} from '../shared/host-options.js'
import {tooOld, useTestedVersion} from '../shared/versions.js'
import {depthFor, type Link, nuxtTransformer} from './transformer.js'

/** As much of Nuxt as we use. */
export interface Nuxt {
  options: {
    dev?: boolean
    content?: {build?: {markdown?: Markdown}}
    _installedModules?: Array<{meta?: {configKey?: string; version?: string}}>
  }
  hook(name: 'modules:done' | 'ready', run: () => void): void
  hook(name: 'content:file:beforeParse', run: (context: BeforeParse) => void): void
  hook(name: 'content:file:afterParse', run: (context: AfterParse) => void): void
}

interface Markdown {
  rehypePlugins?: Record<string, unknown>
  toc?: unknown
  contentHeading?: unknown
  rehypeTocKit?: Options
}

interface ContentFile {
  id: string
}

interface BeforeParse {
  collection: {type?: string}
  parserOptions: {markdown: Markdown}
}

interface AfterParse {
  file: ContentFile
  content: {body?: {toc?: {depth: number; links: Link[]}}}
}

const name = 'rehype-toc-kit/nuxt'

/** Nuxt calls a module with its options and itself. */
export function isNuxt(value: unknown): value is Nuxt {
  return isRecord(value) && typeof value.hook === 'function' && isRecord(value.options)
}

export function setUpModule(nuxt: Nuxt, options: Readonly<Options>): undefined {
  // Nuxt Content drops a page whose parse fails and passes the build, so every check comes now.
  withDefaults(options)
  checkSetUp(nuxt)
  renewCache(nuxt, options)
  const sidebars = new Map<unknown, Link[]>()
  const failures: unknown[] = []

  nuxt.hook('content:file:beforeParse', ({collection, parserOptions: {markdown}}) => {
    const contentHeading = collection.type !== 'data' && markdown.contentHeading
    function instance(this: unknown): Transformer {
      const site = {toc: markdown.toc, contentHeading}
      const transform = nuxtTransformer(this, options, site, (file, links) => {
        sidebars.set((file as Partial<ContentFile>).id, links)
      })
      return notingFailure(transform, failures)
    }
    // Last, as Nuxt makes its ids of what all the other plugins leave in a heading.
    markdown.rehypePlugins = {...markdown.rehypePlugins, [name]: {instance}}
  })

  nuxt.hook('content:file:afterParse', ({file, content}) => {
    const links = sidebars.get(file.id)
    const toc = content.body?.toc
    sidebars.delete(file.id)
    if (toc && links)
      Object.assign(toc, {depth: Math.max(toc.depth, depthFor(links)), links: nest(links)})
    else if (toc && file.id.endsWith('.md')) {
      console.warn(
        `[rehype-toc-kit] ${file.id}: Nuxt Content has not run our plugin: ${useTestedVersion('Nuxt Content')}`,
      )
    }
  })

  nuxt.hook('ready', () => {
    if (failures.length > 0 && !nuxt.options.dev) throw failures[0]
  })
}

function checkSetUp(nuxt: Nuxt): void {
  const findContent = () =>
    nuxt.options._installedModules?.find(({meta}) => meta?.configKey === 'content')
  const orAsPlugin = `or use '${name}' in \`rehypePlugins\` instead`
  if (findContent()) {
    throw new OptionError(`in \`modules\`, put '${name}' before '@nuxt/content', ${orAsPlugin}`)
  }
  if (nuxt.options.content?.build?.markdown?.rehypePlugins?.[name]) {
    throw new OptionError(`'${name}' is in \`modules\`, so remove it from \`rehypePlugins\``)
  }
  nuxt.hook('modules:done', () => {
    const content = findContent()
    if (!content) throw new OptionError(`add '@nuxt/content' to \`modules\`, ${orAsPlugin}`)
    if (/^[12]\./.test(content.meta?.version ?? '')) {
      throw new OptionError(`${tooOld('Nuxt Content')}, ${orAsPlugin}`)
    }
  })
}

/** Nuxt Content parses a cached page again only if `build.markdown` has changed before its set-up. */
function renewCache({options: config}: Nuxt, options: Options): void {
  config.content ??= {}
  config.content.build ??= {}
  config.content.build.markdown = {...config.content.build.markdown, rehypeTocKit: options}
}

function notingFailure(transform: Transformer, failures: unknown[]): Transformer {
  return (tree, file) => {
    try {
      transform(tree, file)
    } catch (error) {
      failures.push(error)
      throw error
    }
  }
}

/** Each link goes below the nearest one before it that is higher. Only a parent has `children`. */
function nest(links: Link[]): Link[] {
  const top: Link[] = []
  for (const link of links) {
    let siblings = top
    for (let last = top.at(-1); last && last.depth < link.depth; last = siblings.at(-1)) {
      last.children ??= []
      siblings = last.children
    }
    siblings.push(link)
  }
  return top
}
