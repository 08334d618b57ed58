import type {Heading, Page, Transformer} from '@rehype-toc-kit/model/internal'
import {isRecord, OptionError, rawSourceOf} from '@rehype-toc-kit/model/internal'
import {addIdSpan} from '@rehype-toc-kit/slug/internal'
import type {Options} from '@rehype-toc-kit/toc'
import type {Nodes, Root} from 'hast'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {generator, neverList} from '../shared/generator.js'
import {withDefaults} from '../shared/host-options.js'
import {restoreSpaces} from '../shared/mend-suffixes.js'
import {hasComputedId, maskSvelte, sourceOfExpression} from './svelte-mask.js'
import {localsTest} from './svelte-source.js'

export type {Options}

/** A rehype plugin for mdsvex, which puts the entries in `metadata.tocEntries`. It takes `rehypeToc`'s options. */
export default function mdsvexToc(this: unknown, given?: Readonly<Options> | null): Transformer {
  const options = withDefaults(given, {extract: {frontmatter: 'tocEntries'}})
  if (isRecord(options.extract) && options.extract.export) {
    throw new OptionError('mdsvex exports the entries in `metadata`: remove `extract.export`')
  }
  const transform = generator(this, options, (page, runSteps) => {
    restoreSpaces(page)
    const blocks = blocksAround(page)
    // A link to a heading that may not be there would be dead.
    neverList(page, ({node}) => blocks.get(node)?.some((name) => name !== 'key') ?? false)
    runSteps()
    for (const heading of page.headings) {
      const isRepeated = blocks.get(heading.node)?.some((name) => /each|snippet/.test(name))
      if (isRepeated) takeIdBack(heading)
      else if (hasComputedId(heading.node) && takeIdBack(heading))
        addIdSpan(page, heading, heading.id)
    }
  })

  return (tree, file: VFile & {filename?: string}) => {
    if (file.filename) file.path ??= file.filename
    const scripts = scriptsOf(tree)
    if (canDeclareMetadata(scripts)) file.data.fm ??= {}
    // Under this name, all of it is read and `extract` writes to it.
    file.data.matter ??= file.data.fm
    const unmask = maskSvelte(tree, scripts, file.data.fm, localsTest(String(file)))
    transform(tree, file)
    unmask()
  }
}

/** With front matter, mdsvex counts on declaring `metadata`, and it overlooks `<script module>`. */
function canDeclareMetadata(scripts: string): boolean {
  return !/\bexport\s+(const|let)\s+metadata\b|<script\b[^>]*\smodule[\s>]/.test(scripts)
}

function scriptsOf({children}: Root): string {
  return children
    .map((node) => (node.type === 'raw' && /^\s*<script\b/.test(node.value) ? node.value : ''))
    .join('\n')
}

/** The names of the blocks, such as `{#if}`, that each node stands in. */
function blocksAround({tree}: Page): Map<Nodes, string[]> {
  const blocks = new Map<Nodes, string[]>()
  let open: string[] = []
  visit(tree, (node) => {
    const [, sign, name] = /^\{\s*([#/])(\w+)/.exec(sourceOfExpression(node) ?? '') ?? []
    if (name) open = sign === '#' ? [...open, name] : open.slice(0, -1)
    else if (open.length > 0) blocks.set(node, open)
  })
  return blocks
}

/** Gives `false` for an id that the author wrote in a tag. */
function takeIdBack({node}: Heading): boolean {
  if (node.type !== 'element') return false
  const source = rawSourceOf(node)
  return source ? Boolean(source.changedAttributes?.delete('id')) : delete node.properties.id
}
