import {addToc} from 'rehype-toc-kit/html'
import {expect, test} from 'vitest'
import {fuzz, timeout} from '../../support/fuzz.js'
import {run} from '../../support/pipelines.js'

const pieces = [
  ...['{', '}', '[', ']', '{#', '[#', '{:', '#', '.', '=', '"', "'", '“', ' ', ' ', '\\', '-', '_'],
  ...[
    'a',
    'id',
    'toc',
    '!toc',
    '.no_toc',
    'lang=',
    'title="',
    'constructor',
    '__proto__',
    '%',
    'é',
  ],
  ...[
    '{#a}',
    ' {.b}',
    ' [!toc]',
    ' [#c]',
    '{-}',
    '{/*',
    '*/}',
    '&#123;',
    '&rbrace;',
    '*',
    '`',
    '~',
  ],
  ...[' data-toc-aliases=', ' data-toc-label=', ' data-toc-depth=', ' data-toc-=', ' {id="2.0"}'],
  ...['<em>', '</em>', '<b/>', '<!-- #d -->', '<!---->', '<a href="#a"></a>', '<img>', '<br>'],
]
const optionSets = [
  {},
  {slug: {commentIds: true}},
  {slug: {prefix: 'x-'}},
  {skip: false},
  {number: true},
]

function heading({pick, jumble, damage}) {
  const suffix = damage(jumble(pieces, 8, 300)) + pick(['', '}', '}', ']'])
  return {suffix: suffix.replace(/[\r\n]/g, ' '), options: pick(optionSets)}
}

test('in HTML, a heading keeps its first word whatever follows it', {timeout}, () => {
  fuzz(1500, heading, ({suffix, options}) => {
    const {html} = addToc(`<h2>Word ${suffix}</h2>\n<p>{: ${suffix}</p>`, options)
    expect(html).toMatch(/<h2.*Word/s)
  })
})

test('and in Markdown', {timeout}, () => {
  fuzz(500, heading, ({suffix, options}) => {
    const {html} = run(`## Word ${suffix}\n{: ${suffix}\n`, {options})
    expect(html).toMatch(/<h2.*Word/s)
  })
})
