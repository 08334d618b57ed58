// Nuxt MDC lists the headings of the compiled page, after every plugin, and has no way to skip one.
// Without Nuxt Content it has no hook either, so the rehype plugin answers that search itself.

import {isRecord} from '@rehype-toc-kit/model/internal'
import type {NuxtSite} from '@rehype-toc-kit/readers'
import type {VFile} from 'vfile'
import {printingMessages, warnOfHost} from '../shared/generator.js'
import {useTestedVersion} from '../shared/versions.js'
import {depthFor, type Link, type SetSidebar} from './transformer.js'

type Compiler = (tree: unknown, file: VFile) => {body?: {children?: unknown}} | undefined

interface Processor {
  compiler?: Compiler
  /** The deprecated name, which Nuxt still sets. unified prefers the other. */
  Compiler?: Compiler
  use(plugin: (this: Processor) => void): unknown
}

/** `site` is missing where Nuxt's options were not found. */
export function trapSidebar(processor: unknown, site: NuxtSite | undefined): SetSidebar {
  const sidebars = new WeakMap<VFile, Link[]>()
  let isWrapped = false

  // A plugin that is added now comes last, when the compiler is set.
  ;(processor as Processor | undefined)?.use(function () {
    const compile = this.compiler ?? this.Compiler
    if (!compile || !site) return
    isWrapped = true
    this.compiler = (tree, file) => {
      const result = compile(tree, file)
      const links = sidebars.get(file)
      if (links && widenSearch(file, site, links)) answerSearch(file, result?.body?.children, links)
      return result
    }
  })

  return (file, links) => {
    if (isWrapped) sidebars.set(file, links)
    else warnOfSidebar(file)
  }
}

/** Set the page's `toc` so that Nuxt's search starts, and takes every link. `false` where it is off. */
function widenSearch(file: VFile, site: NuxtSite, links: Link[]): boolean {
  const data: Record<string, unknown> = file.data
  if ((data.toc ?? site.toc) === false) return false
  const settings = [data.toc, site.toc].find(isRecord) ?? {}
  const {depth = 2, searchDepth = isRecord(site.toc) ? site.toc.searchDepth : 2} = settings
  const wider = {
    ...(depthFor(links) > Number(depth) && {depth: depthFor(links)}),
    ...(searchDepth === 0 && {searchDepth: 1}),
  }
  if (Object.keys(wider).length > 0) data.toc = {...settings, ...wider}
  return true
}

/**
 * Nuxt's search for headings starts with `children.reduce`, and is the first to call it. That one
 * call gets our headings. The page itself stays as it is, and so does its JSON.
 */
function answerSearch(file: VFile, children: unknown, links: Link[]): void {
  if (!Array.isArray(children)) {
    printingMessages(file, () => warnOfSidebar(file))
    return
  }
  const removeTrap = (): boolean => Reflect.deleteProperty(children, 'reduce')
  Object.defineProperty(children, 'reduce', {
    configurable: true,
    value() {
      removeTrap()
      return links.map(({id, depth, text}) => ({
        type: 'element',
        tag: `h${depth}`,
        props: {id},
        children: [{type: 'text', value: text}],
      }))
    },
  })
  whenParseEnds(() => {
    if (!Object.hasOwn(children, 'reduce')) return
    removeTrap()
    printingMessages(file, () => warnOfSidebar(file))
  })
}

/** Nuxt awaits the compiler and then searches, all in one microtask. Its caller resumes in the next. */
function whenParseEnds(run: () => void): void {
  void Promise.resolve().then().then(run)
}

function warnOfSidebar(file: VFile): void {
  const fix = `with Nuxt Content, move 'rehype-toc-kit/nuxt' to \`modules\`; otherwise ${useTestedVersion('Nuxt MDC')}`
  warnOfHost(file, `Nuxt’s \`toc\` does not follow ours: ${fix}`)
}
