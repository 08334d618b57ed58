import fc from 'fast-check'
import {addToc, LimitError} from 'rehype-toc-kit/html'
import {describe, expect, test} from 'vitest'
import {isToc, strayLinks, textOf} from '../../support/dom.js'
import {fixtures} from '../../support/fixtures.js'
import {runs} from '../../support/generate.js'
import {parse, run} from '../../support/pipelines.js'

const bare = {anchors: false, insert: false}

test.each([
  ['<H2 Class=a>A&#32;b</H2 >', '<H2 Class=a id="a-b">A&#32;b</H2 >'],
  ["<h2\n  title='>'\n>A</h2>", `<h2\n  title='>' id="a"\n>A</h2>`],
  [
    '<h2 id>A</h2><h2 ID=a x>B</h2><h2 id=a>C',
    '<h2 id="a-1">A</h2><h2 ID=a x>B</h2><h2 id="a-2">C',
  ],
  ['</b><h2>A</h2></><?x?><p <', '</b><h2 id="a">A</h2></><?x?><p <'],
])('%j keeps every other byte', (input, expected) => {
  expect(addToc(input, bare).html).toBe(expected)
})

test('a byte-order mark stays first, and new lines end like the old', () => {
  const {html} = addToc('\uFEFF<h2>A</h2>\r\n')
  expect(html.startsWith('\uFEFF<nav')).toBe(true)
  expect(html).not.toMatch(/(?<!\r)\n/)
})

test.each([
  ['<!doctype html><title>t</title>\n<h1>A</h1>', '</title>\n<nav'],
  ['<meta charset=utf-8><h1>A</h1>', 'utf-8><nav'],
  ['<html><head><meta charset=utf-8><h1>A</h1>', 'utf-8></head><nav'],
  ['<html><body><h1>A</h1></body></html><h1>B</h1>', '<body><nav'],
  [
    '<?xml version="1.0"?><html><head><script src="x"/></head><body><h1>A</h1></body></html>',
    '<body><nav',
  ],
])('the list goes in the body of %j', (input, expected) => {
  expect(addToc(input).html).toContain(expected)
})

test.each(['<!-- open', '<a href="open', '<textarea>open', '<math><![CDATA[open', '<h2>open <b>'])(
  'a list at the bottom is not swallowed by %j',
  (tail) => {
    const options = {insert: {at: 'bottom'}}
    const {html} = addToc(`<h1>A</h1>${tail}`, options)
    expect(parse(html).children.map(({tagName}) => tagName)).toContain('nav')
    expect(addToc(html, options).html).toBe(html)
  },
)

test('long stretches without a heading come back whole', () => {
  const prose = '<p>Some <b>text</b></p>\n<br>'.repeat(100)
  const page = (list, id) => `<div>${prose}${list}${prose}<h2${id}>A</h2>${prose}</div>${prose}`
  const list = addToc('<h2>A</h2>').html.split('<h2')[0]
  expect(addToc(page('\n<toc />\n', ''), {anchors: false}).html).toBe(
    page(`\n${list}\n`, ' id="a"'),
  )
})

test('gives the outline and the messages', () => {
  const {toc, messages} = addToc('<p id=a>\r\n <h2 id=a>A</h2>', {extract: {key: 'other'}})
  expect(toc).toMatchObject([{id: 'a-1'}])
  expect(messages).toMatchObject([{ruleId: 'duplicate-id', line: 2, column: 2}])
})

test('refuses what is past a limit, and what is not a string', () => {
  expect(() => addToc('é'.repeat(6), {maxBytes: 11})).toThrow(/11 bytes.*raise `maxBytes`/)
  expect(addToc('é'.repeat(6), {maxBytes: 12}).html).toBe('éééééé')
  expect(() => addToc('<div>'.repeat(10_001))).toThrow(LimitError)
  expect(addToc(`${'<div>'.repeat(10_001)}<h1>A`, {maxDepth: 10_002}).toc).toHaveLength(1)
  expect(() => addToc(Buffer.from('x'))).toThrow('decode bytes first')
  expect(() => addToc('', {maxbytes: 1})).toThrow('did you mean `maxBytes`?')
})

describe('sloppy HTML gives the outline that a full parser gives', () => {
  const agree = (input) => {
    const {html, toc} = addToc(input)
    expect(toc).toEqual(run(input, {via: 'html'}).toc)
    expect(strayLinks(parse(html))).toEqual([])
  }

  test.each([
    '<p hidden>a<h2>A</h2>',
    '<p class=no_toc_section><span>a<h2>A</h2>',
    '<ul><li hidden><div>a<li><h2>A</h2></ul>',
    '<dl><dt hidden>a<dd><h2>A</h2></dl>',
    '<table><tr><td hidden><div>a<td><h2>A<tr><td>b</table>c',
    '<span hidden><div></span><h2>A</h2></div><h2>B</h2>',
    '<h2>A<h3>B</h2>b<h2>C</h4>c',
    '<div><h2>A</div>a<h2>B<p>b',
    '<h2/>A</h2><div class="no_toc_section"/><h2>B</h2>',
    '<H2 ID=Up CLASS=x>A\r\nb</H2>',
    '<h2><svg><title>t</title><path d="M0"/><style>a{}</style></svg>A</h2><svg><g hidden><h2>B</h2>',
    '<svg><foreignObject><h2>A</h2></foreignObject></svg>',
    '<!--<h2>x</h2>--><!--><h2>A</h2><script>"<h2>x"</script><textarea><h2>x</textarea>',
    '<h2>a < b &amp c &notit; &#x1F680;</h2><h2 id="a&amp;b&c=d">B</h2>',
    '<h2><b>A<h2>B</h2>',
    '<h2>A</br>B</h2>',
    '<![CDATA[ a ><h2 title="<![CDATA[">A</h2><svg><![CDATA[ > <h2>x ]]></svg>',
    '<td hidden><h2>A</h2><td><h2>B</h2>',
    '<h2>A <td>b</h2>c',
  ])('%j', agree)

  test('generated', () => {
    const piece = fc.constantFrom(
      ...['<h1>', '<h2>', '<H3 id=a>', '</h1>', '</h2>', '</H3>', 'One ', 'two ', '&amp; ', '\r\n'],
      ...['<p>', '</p>', '<p hidden>', '<ul>', '</ul>', '<li>', '<li hidden>', '</li>', '<br>'],
      ...['<div>', '<div class=no_toc_section>', '</div>', '<nav>', '</nav>', '<span>', '</span>'],
      ...[
        '<!-- <h2>x -->',
        '<script>"<h2>"</script>',
        '<textarea><h2></textarea>',
        '<svg><g/></svg>',
      ],
    )
    const page = fc.array(piece, {maxLength: 25, size: 'max'}).map((pieces) => pieces.join(''))
    fc.assert(fc.property(page, agree), runs(500))
  })
})

test('mutated pages never throw or drop text', () => {
  const isSubsequence = (part, whole) => {
    let at = 0
    for (let index = 0; index < whole.length; index++) if (whole[index] === part[at]) at++
    return at === part.length
  }
  // Markers, suffixes and old lists are there to be removed. U+FFFD is a parser's word for a NUL.
  const isMarker = (node) =>
    isToc(node) || (node.tagName === 'li' && /\{:\s*toc/.test(textOf(node)))
  const holdsOldList = /<!--[^>]*(toc|ts-->)[\s\S]*(\]\(#|<li><a href="#)/i
  const pages = fixtures
    .filter(({via, input}) => via !== 'mdx' && !holdsOldList.test(input))
    .map(({input, via}) => run(input, {via, plugins: []}).html)
  const snippet = fc.constantFrom(
    ...'<>"\'=/&\0\r',
    '',
    '</',
    '<!--',
    '-->',
    '<h2>',
    '</h2>',
    '<svg>',
    '<script>',
    '<table><td>',
    '<a href=#a>',
    '<![CDATA[',
    '\uD800',
  )
  const edit = fc.tuple(fc.nat(), fc.nat(6), snippet)
  const position = fc.constantFrom('prepend', 'append', 'wrap', 'after')
  const mutate = (page, [at, length, text]) => {
    const index = at % (page.length + 1)
    return page.slice(0, index) + text + page.slice(index + length)
  }

  const property = fc.property(
    fc.constantFrom(...pages),
    fc.array(edit, {maxLength: 6}),
    position,
    (page, edits, at) => {
      const input = edits.reduce(mutate, page)
      const {html} = addToc(input, {anchors: {position: at}})
      const text = textOf(parse(input), isMarker).replace(
        /\[+[^[\]]*\]+|(#+\s+)?\{[^{}]*\}|[\s\uFFFD]/g,
        '',
      )
      expect(isSubsequence(text, textOf(parse(html)))).toBe(true)
    },
  )
  fc.assert(property, runs(3000))
})
