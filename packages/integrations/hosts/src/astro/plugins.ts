// Our steps as a plugin for each of Astro's two processors.

import {toTransformer} from '@rehype-toc-kit/readers'
import type {SatteriPlugin} from '@rehype-toc-kit/satteri'
import {createSatteriPlugin} from '@rehype-toc-kit/satteri/internal'
import type {Options} from '@rehype-toc-kit/toc'
import {createTask} from '@rehype-toc-kit/toc/internal'
import type {Root} from 'hast'
import type {VFile} from 'vfile'
import {hostEnvironment, isPartial} from '../shared/host-options.js'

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
    const transform = toTransformer(createTask(options, hostEnvironment(this)), this)
    return (tree: Root, file: VFile): undefined => {
      const earlier = file.messages.length
      prepare?.(file.data)
      transform(tree, file)
      const warnings = file.messages.slice(earlier).map((it) => `${it} (${it.ruleId})`)
      finish(file.path, warnings)
    }
  }
}

export function forSatteri({options, prepare, finish}: Run): object {
  const plugin = createSatteriPlugin(options, {isPartial})
  return ({fileURL}: {fileURL: URL | undefined}): SatteriPlugin => {
    const path = fileURL && pathOf(fileURL)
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
