// The Liquid filters beside the real jekyll-toc, on generated pages and configs.
import fc from 'fast-check'
import {Liquid} from 'liquidjs'
import liquidToc from 'rehype-toc-kit/liquid'
import {expect, test} from 'vitest'
import {canonical} from '../support/dom.js'
import {runs} from '../support/generate.js'
import {runJekyllToc} from '../support/jekyll-toc.js'

const phrase = fc.constantFrom(
  'Use',
  'Set up',
  'Größe',
  '設定',
  'a &lt; b &amp; c',
  "It's 100%",
  '<em>New</em>',
  '<code>run()</code>',
  '<a href="/x">Acme</a>',
)
const heading = fc.record({
  rank: fc.integer({min: 1, max: 6}),
  phrases: fc.array(phrase, {minLength: 1, maxLength: 3}),
  className: fc.constantFrom('', '', '', 'title', 'no_toc', 'a no_toc'),
  stem: fc.constantFrom('part', 'größe', '1.x', undefined),
})
const section = fc.record({
  className: fc.constantFrom('no_toc_section', 'demo', 'card demo', 'card'),
  headings: fc.array(heading, {maxLength: 3}),
})
const config = fc.record(
  {
    min_level: fc.integer({min: 1, max: 3}),
    max_level: fc.integer({min: 3, max: 6}),
    ordered_list: fc.boolean(),
    no_toc_section_class: fc.constantFrom('demo', ['demo', 'no_toc_section']),
    list_id: fc.constantFrom('nav', 'my-toc'),
    list_class: fc.constantFrom('l', 'a b'),
    sublist_class: fc.constantFrom('', 's t'),
    item_class: fc.constantFrom('i', 'j k', ''),
    item_prefix: fc.constantFrom('p-', ''),
  },
  {requiredKeys: []},
)

/** Ids are unique, as kramdown makes them: where they repeat, the original's links are dead. */
function write(blocks) {
  let count = 0
  const writeHeading = ({rank, phrases, className, stem}) => {
    count++
    const attributes =
      (stem ? ` id="${stem}-${count}"` : '') + (className ? ` class="${className}"` : '')
    return `<h${rank}${attributes}>${phrases.join(' ')} n${count}</h${rank}>\n<p>Text</p>\n`
  }
  const writeSection = ({className, headings}) =>
    `<div class="${className}"><div>\n${headings.map(writeHeading).join('')}</div></div>\n`
  return blocks.map((block) => (block.rank ? writeHeading(block) : writeSection(block))).join('')
}

/** Leaves out the deliberate differences that docs/migration.md lists. */
function comparable(html, input) {
  const dom = canonical(html, ({tabIndex: _, href, id, ...rest}, {tagName}) => ({
    ...rest,
    ...(href && {href: decodeURIComponent(href)}),
    ...(id && (!/^h\d$/.test(tagName) || input.includes(`id="${id}"`)) && {id}),
  }))
  return dom.replace(/^<([ou]l)[^>]*><\/\1>/, '')
}

test('all three filters agree on 1,300 pages', () => {
  const html = fc
    .array(fc.oneof({arbitrary: heading, weight: 5}, section), {minLength: 1, maxLength: 14})
    .map(write)
  const pages = fc.sample(fc.record({html, config}), runs(1300))
  const originals = runJekyllToc(pages)
  const engine = new Liquid()
  engine.plugin(liquidToc)

  expect(originals.filter(({toc_only}) => toc_only.includes('<li')).length).toBeGreaterThanOrEqual(
    1000,
  )
  for (const [index, {html: content, config: toc}] of pages.entries()) {
    for (const filter of ['toc', 'toc_only', 'inject_anchors']) {
      const ours = engine.parseAndRenderSync(`{{ content | ${filter} }}`, {
        content,
        page: {toc: true},
        site: {toc},
      })
      expect(comparable(ours, content), `${filter} ${JSON.stringify(toc)}\n${content}`).toBe(
        comparable(originals[index][filter], content),
      )
    }
  }
})
