import type {Heading, Page, Task} from '@rehype-toc-kit/model/internal'
import {positionOf, rawSourceOf, textOfPiece, warn} from '@rehype-toc-kit/model/internal'
import {toString} from 'hast-util-to-string'

/** In mdsvex, leave out the headings that would break the page when they are read as HTML. */
export function sparingSvelte({settings, run}: Task): Task {
  return {
    settings,
    run(page) {
      spareSvelte(page)
      run(page)
    },
  }
}

function spareSvelte(page: Page): void {
  const {filename, contents} = page.file as {filename?: unknown; contents?: unknown}
  if (typeof filename !== 'string' || typeof contents !== 'string') return
  page.headings = page.headings.filter((heading) => {
    if (!holdsSvelte(heading, contents)) return true
    const reason = "This heading holds Svelte, so it is left out: use 'rehype-toc-kit/mdsvex'"
    warn(page, 'svelte-heading', reason, heading.node)
    return false
  })
}

function holdsSvelte({node}: Heading, source: string): boolean {
  const text = toString(node)
  // HTML ends a tag at the `>` of `onclick={() => x}`, and mdsvex would not escape its text again.
  const tag = rawSourceOf(node)
  if (tag) return /\{[^}]*$/.test(textOfPiece(tag)) || /[{<]/.test(text)
  // Outside its block, a variable has no value.
  const before = source.slice(0, positionOf(node)?.start.offset)
  const count = (pattern: RegExp): number => before.match(pattern)?.length ?? 0
  const isInBlock = count(/\{#(each|await|snippet)\s/g) > count(/\{\/(each|await|snippet)\}/g)
  return text.includes('{') && (isInBlock || /\slet:|\{@const\s/.test(before))
}
