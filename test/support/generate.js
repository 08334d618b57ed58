// Seeded pages with awkward text, written as HTML, Markdown or MDX.
import fc from 'fast-check'

export const seed = Number(process.env.TOC_SEED ?? 20261)
export const runs = (count) => ({seed, numRuns: count * Number(process.env.TOC_RUNS ?? 1)})

const word = fc.constantFrom(
  ...['Use', 'use', 'Use 1', 'TOC', 'toc-1', 'section', 'top', '__proto__', 'constructor', '42'],
  ...['Größe', '設定', 'שלום', '🚀', 'e\u0301', '???', '-', '#', '¶', 'C#', '100%', '%20', "it's"],
  ...['<slot>', '<img src=x onerror=y>', '&amp;', '"q"', '</nav>', '$&', 'a\u00A0b', '*', '[#1]'],
)
const words = fc.array(word, {minLength: 1, maxLength: 3}).map((list) => list.join(' '))
const id = fc.constantFrom('use', 'use-1', 'toc', 'section', 'größe', 'a%20b', '1st', 'x.y:z')
const rarely = (value) => fc.oneof(value, {arbitrary: fc.constant(undefined), weight: 3})

const inline = fc.record({tag: fc.constantFrom('', '', '', 'code', 'em', 'a'), text: words})
const heading = fc.record({
  kind: fc.constant('heading'),
  rank: fc.integer({min: 1, max: 6}),
  content: fc.array(inline, {maxLength: 2}),
  id: rarely(id),
  isSkipped: rarely(fc.constant(true)),
  /** Written as a tag in Markdown and MDX too. */
  isTag: fc.boolean(),
})
const paragraph = fc.record({kind: fc.constant('paragraph'), text: words, id: rarely(id)})
const marker = fc.record({kind: fc.constant('marker'), style: fc.nat(4)})
const leaf = fc.oneof({arbitrary: heading, weight: 7}, {arbitrary: paragraph, weight: 3}, marker)
const section = fc.record({
  kind: fc.constant('section'),
  className: fc.constantFrom('no_toc_section', 'card'),
  blocks: fc.array(leaf, {maxLength: 3}),
})

export const blocks = fc.array(fc.oneof({arbitrary: leaf, weight: 6}, section), {maxLength: 10})
export const awkwardText = words

const optional = (shape) => fc.record(shape, {requiredKeys: []})
export const options = optional({
  minLevel: fc.integer({min: 1, max: 2}),
  maxLevel: fc.integer({min: 2, max: 6}),
  skip: optional({
    text: fc.constant(['use']),
    headings: fc.constantFrom('#use-1, .no_toc', '.no_toc'),
  }),
  slug: optional({
    style: fc.constantFrom('github', 'ascii', 'rehype-slug'),
    prefix: fc.constant('p-'),
    nested: fc.boolean(),
    reserved: fc.constant(['toc', 'use']),
  }),
  anchors: optional({position: fc.constantFrom('prepend', 'append', 'wrap', 'before', 'after')}),
  insert: optional({
    at: fc.constantFrom('top', 'after-title', 'before-headings', 'bottom', 'marker'),
    title: words,
    nav: fc.boolean(),
    numbered: fc.boolean(),
    flat: fc.boolean(),
    collapsible: fc.constant('open'),
    minEntries: fc.nat(3),
  }),
})

const escapeText = (text) =>
  text.replace(/[!-/:-@[-`{-~]/g, (character) => `&#${character.charCodeAt(0)};`)

/** Write blocks in one language. Its own syntax is used, except for headings with `isTag`. */
export function write(list, language) {
  const isHtml = language === 'html'
  const classAttribute = language === 'mdx' ? 'className' : 'class'
  const idAttribute = (value) => (value ? ` id="${value}"` : '')
  const writeInline = ({tag, text}, asTag) => {
    if (!tag) return escapeText(text)
    if (!asTag && tag === 'code') return `\`${text}\``
    if (!asTag && tag === 'a') return `[${escapeText(text)}](/x)`
    return `<${tag}${tag === 'a' ? ' href="/x"' : ''}>${escapeText(text)}</${tag}>`
  }
  const writers = {
    heading({rank, content, id, isSkipped, isTag}) {
      const asTag = isHtml || isTag || content.length === 0
      const text = content.map((part) => writeInline(part, asTag)).join(' ')
      if (asTag) {
        const attributes = idAttribute(id) + (isSkipped ? ` ${classAttribute}="no_toc"` : '')
        return `<h${rank}${attributes}>${text}</h${rank}>`
      }
      const suffix = id ? (language === 'mdx' ? ` {/* #${id} */}` : ` {#${id}}`) : ''
      return `${'#'.repeat(rank)} ${text}${suffix}${isSkipped ? ' [!toc]' : ''}`
    },
    paragraph: ({text, id}) =>
      isHtml || id ? `<p${idAttribute(id)}>${escapeText(text)}</p>` : escapeText(text),
    marker({style}) {
      const comment = language === 'mdx' ? '{/* toc */}' : '<!-- toc -->'
      const texts = ['[[toc]]', '[TOC]'].map((text) => (isHtml ? `<p>${text}</p>` : text))
      return [...texts, '<toc />', comment, '<nav data-toc></nav>'][style]
    },
    section: ({className, blocks: inner}) =>
      `<div ${classAttribute}="${className}">\n\n${write(inner, language)}\n\n</div>`,
  }
  return list.map((block) => writers[block.kind](block)).join('\n\n')
}

/** The author's words, in order. */
export function wordsOf(list) {
  return list
    .map((block) => {
      if (block.kind === 'section') return wordsOf(block.blocks)
      return block.text ?? block.content?.map(({text}) => text).join('') ?? ''
    })
    .join('')
    .replace(/\s/g, '')
}
