// Nuxt lists the headings of the compiled page, after every plugin, and has no way to skip one.

import {isRecord} from '@rehype-toc-kit/model/internal'
import type {NuxtSite} from '@rehype-toc-kit/readers'
import type {Element} from 'hast'
import {headingRank} from 'hast-util-heading-rank'
import {toString} from 'hast-util-to-string'
import type {VFile} from 'vfile'

interface Processor {
  Compiler?(tree: unknown, file: VFile): {body?: {children?: unknown[]}}
  use(plugin: (this: Processor) => void): unknown
}

const defaultDepth = 2

/** Gives the function that sets a page's sidebar. */
export function hookSidebar(
  given: unknown,
  site: NuxtSite,
): (file: VFile, headings: Element[]) => void {
  const processor = given as Processor | undefined
  const sidebars = new WeakMap<VFile, Element[]>()

  // A plugin that is added now comes last, when the compiler is set.
  processor?.use(function () {
    const compile = this.Compiler
    if (!compile) return
    this.Compiler = (tree, file) => {
      const result = compile(tree, file)
      const headings = sidebars.get(file)
      if (headings && result.body?.children) answerSearch(result.body.children, headings)
      return result
    }
  })

  return (file, headings) => {
    const data: Record<string, unknown> = file.data
    const toc = data.toc ?? site.toc
    if (toc === false) return
    sidebars.set(file, headings)
    const settings = isRecord(toc) ? toc : {}
    const depth = headings.reduce(
      (deepest, heading) => Math.max(deepest, (headingRank(heading) ?? 1) - 1),
      1,
    )
    if (depth > Number(settings.depth ?? defaultDepth)) data.toc = {...settings, depth}
  }
}

/**
 * Nuxt's search for headings starts with `children.reduce`, and is the first to call it. That one
 * call gets our headings. The page itself stays as it is, and so does its JSON.
 */
function answerSearch(children: unknown[], headings: Element[]): void {
  Object.defineProperty(children, 'reduce', {
    configurable: true,
    value() {
      Reflect.deleteProperty(children, 'reduce')
      return headings.map((heading) => ({
        type: 'element',
        tag: heading.tagName,
        props: heading.properties,
        children: [{type: 'text', value: toString(heading)}],
      }))
    },
  })
}
