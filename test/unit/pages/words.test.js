// A heading loses nothing but a suffix, and its label has every word outside a control or a mark.
// The generator says which is which as it writes them, so nothing here asks the code under test.
import fc from 'fast-check'
import {addToc} from 'rehype-toc-kit/html'
import {describe, expect, test} from 'vitest'
import {textOf} from '../../support/dom.js'
import {runs} from '../../support/generate.js'
import {run, select} from '../../support/pipelines.js'
import {runSatteri} from '../../support/satteri.js'

const references = {'{': '&#123;', '}': '&#125;', '[': '&#91;', ']': '&#93;', '*': '&#42;'}
const link = (href, text) => `<a href="${href}">${text}</a>`

/** MDX needs a backslash before each brace, which there protects nothing. */
const literal = (shown) => ({
  shown,
  write: (form) => (form === 'mdx' ? shown.replace(/[{}]/g, '\\$&') : shown),
})
const markup = (shown, html) => ({shown, write: () => html})
const noWord = (part) => ({...part, isWord: false})

const word = fc.constantFrom('Sow', 'Größe', '設定', 'Edit', 'Top', 'Contents2', 'C++').map(literal)
const betweenWords = fc.oneof(
  word,
  fc.constantFrom(
    markup('Save', '<button>Save</button>'),
    markup('edit', link('/w?action=edit', 'edit')),
    markup('top', link('#top', 'top')),
    markup('7', link('#note', '7')),
    markup('2', '<sup>2</sup>'),
    noWord(markup('1', `<sup>${link('#note', '1')}</sup>`)),
    noWord(markup('[3]', link('#note', '&#91;3&#93;'))),
  ),
)

const group = fc.constantFrom('{#each}', '{.env}', '[#chat]', '[!toc]', '{: #x}', '{id="2"}')
const escaped = fc.tuple(group, fc.boolean()).map(([shown, prefersBackslash]) => ({
  shown,
  write(form) {
    const takesBackslash = form === 'markdown' || (form === 'mdx' && shown.startsWith('['))
    if (prefersBackslash && takesBackslash) return shown.replace(/[{}[\]]/g, '\\$&')
    return shown.replace(/[{}[\]*]/g, (sign) => references[sign])
  },
}))
const code = fc
  .constantFrom(
    ...['/report{.format}', 'path={.meta.name}', '/beds/{id=1}', '{:#?}', '{#if a}', '[#1, #2]'],
    ...['index{.js,.ts}', 'list[#n]', '{a-b}', '{x=1}', '{{#each}}', 'a = {.b}'],
  )
  .map(literal)
const ending = fc.oneof(
  word,
  escaped,
  code,
  fc.constantFrom(
    markup('Edit', link('./edit.md', 'Edit')),
    markup('Open', '<button aria-expanded="false">Open</button>'),
    markup('{#a}', '<code>&#123;#a&#125;</code>'),
    noWord(markup('Copy', '<button>Copy</button>')),
    noWord(markup('Up', link('#top', 'Up'))),
    noWord(markup('[edit]', link('/w?action=edit', '&#91;edit&#93;'))),
  ),
)
const suffix = fc.constantFrom('', '', '{#start}', '[#start]', '{: #start .wide}', '{.wide}')

const heading = fc.tuple(word, fc.array(betweenWords, {maxLength: 3}), word, ending, suffix)

const inPipeline = (via) => (input) => run(input, {via})
const routes = [
  ['elements', 'html', inPipeline('html')],
  ['raw HTML', 'html', inPipeline('raw')],
  ['addToc', 'html', (input) => addToc(input)],
  ['Markdown', 'markdown', inPipeline('markdown')],
  ['Markdown and rehype-raw', 'markdown', inPipeline('markdown-raw')],
  ['MDX', 'mdx', inPipeline('mdx')],
  ['Sätteri', 'markdown', (input) => runSatteri(input)],
]

describe.each(routes)('%s', (_, form, transform) => {
  test('no word is lost, in a second run either', async () => {
    const property = fc.asyncProperty(heading, async ([first, middle, last, end, written]) => {
      const parts = [first, ...middle, last, end]
      const line = [...parts, literal(written)]
        .map((part) => part.write(form))
        .join(' ')
        .trim()
      const wordsOf = (some) => some.map(({shown}) => shown).join(' ')
      const once = await transform(form === 'html' ? `<h2>${line}</h2>` : `## ${line}`)

      for (const {html, toc} of [once, run(once.html, {via: 'html'})]) {
        expect(textOf(select('h2', html)[0])).toBe(wordsOf(parts))
        expect(toc[0].value).toBe(wordsOf(parts.filter(({isWord}) => isWord !== false)))
        expect(toc[0].id === 'start').toBe(written.includes('#start'))
      }
    })
    await fc.assert(property, runs(100))
  })
})
