// Our steps as a plugin for each of Astro's two processors.
import satteriToc, {type SatteriPlugin} from '@rehype-toc-kit/satteri'
import rehypeToc, {type Options} from '@rehype-toc-kit/toc'
import type {Root} from 'hast'
import type {VFile} from 'vfile'
import {forPartials, isPartial} from './host-task.js'

export interface Run {
  options: Options
  /** Called with each file's data, before we read its front matter. */
  prepare?(data: Record<string, unknown>): void
  /** Called for each file. Astro itself prints no plugin's warnings. */
  finish(path: string | undefined, warnings: string[]): void
}

interface Diagnostics {
  getDiagnostics(): Array<{message: string}>
}

export function forUnified({options, prepare, finish}: Run): object {
  return function rehypeTocKit(this: unknown) {
    const page = rehypeToc.call(this, options)
    const partial = rehypeToc.call(this, forPartials(options))
    return (tree: Root, file: VFile): undefined => {
      const transform = isPartial(file.path) ? partial : page
      const earlier = file.messages.length
      prepare?.(file.data)
      transform(tree, file)
      const warnings = file.messages.slice(earlier).map((it) => `${it} (${it.ruleId})`)
      finish(file.path, warnings)
    }
  }
}

export function forSatteri({options, prepare, finish}: Run): object {
  const page = satteriToc(options)
  const partial = satteriToc(forPartials(options))
  return ({fileURL}: {fileURL: URL | undefined}): SatteriPlugin => {
    const path = fileURL && pathOf(fileURL)
    const plugin = isPartial(path) ? partial : page
    return {
      ...plugin,
      after(root, context) {
        const reported = (): string[] =>
          (context as typeof context & Diagnostics).getDiagnostics().map(({message}) => message)
        const earlier = reported().length
        prepare?.(context.data as Record<string, unknown>)
        plugin.after(root, context)
        finish(path, reported().slice(earlier))
      },
    }
  }
}

/** A file's path as Vite writes it, with forward slashes on Windows too. */
export function pathOf(url: URL): string {
  return decodeURIComponent(url.pathname).replace(/^\/(?=[a-z]:)/i, '')
}
