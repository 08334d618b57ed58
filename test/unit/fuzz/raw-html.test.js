import rehypeToc from 'rehype-toc-kit'
import {addToc, LimitError} from 'rehype-toc-kit/html'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {errorsBesides, site} from '../../support/command.js'
import {fuzz, inputs, timeout} from '../../support/fuzz.js'

const names = `a b nobr code p div span li ul dd table tr td caption col select option form button
  template noscript script style textarea title svg math desc mi h1 h2 h3 nav toc body head html
  main header article base meta object ruby rt plaintext constructor __proto__`.split(/\s+/)
const attributes = [
  ...[
    ' id=a',
    ' id="b c"',
    ' id',
    ' name=a',
    ' class=no_toc',
    ' hidden',
    ' role=main',
    ' data-toc',
  ],
  ...[' constructor=a', ' __proto__=a', ' toString=a', ' data-', ' data-toc-aliases="a %"', ' a='],
  ...[' href=#a', ' href="#%"', ' href=//[', ' href="\\\\a:b"', ' href=../a%00#b', ' href=C|/#a'],
  ...[' href=0.html#a', ' href=/%2e%2e/', ' http-equiv=refresh content="0;url=1.html"', '/'],
]
const signs = [
  ...['<', '</', '>', '<!', '<?', '<!--', '-->', '<![CDATA[', ']]>', '<!doctype html>', ' ', '\n'],
  ...['&', '&#', '&#x', '&amp', '&notit;', '&#0;', '&#xD800;', '&#99999999999;', '&constructor;'],
  ...['One', 'two', '[[toc]]', '<!-- toc -->', '<!-- /toc -->', '{: #a}', '{#b}', '<h2>One</h2>'],
]

function page({pick, several, jumble, damage}, longest) {
  const startTag = (name) => `<${name}${several(2, () => pick(attributes)).join('')}>`
  const tags = several(8, () => pick(names)).flatMap((name) => [startTag(name), `</${name}>`])
  const others = several(6, () => pick(signs))
  return damage(jumble([startTag('h2'), startTag('a'), ...tags, ...others], 40, longest))
}

const optionSets = [
  {},
  {insert: {at: 'auto'}, number: true},
  {insert: {at: 'bottom'}, anchors: {position: 'wrap'}},
  {slug: {scope: 'x-'}, insert: {at: 'after-title'}},
  {within: 'div', anchors: {position: 'after'}},
]

test('any text gives a page, or meets a stated limit', {timeout}, () => {
  const make = (dice) => ({html: page(dice, 300), options: dice.pick(optionSets)})
  fuzz(1200, make, ({html, options}) => {
    try {
      expect(addToc(html, options).html).toBeTypeOf('string')
    } catch (error) {
      if (!(error instanceof LimitError)) throw error
    }
  })
})

test('without a heading, the text comes back as it was', {timeout}, () => {
  const off = {skip: false, anchors: false, insert: false}
  const make = (dice) => page(dice, 3000).replace(/h(?=\d)/g, 'g')
  fuzz(600, make, (html) => expect(addToc(html, {...off, maxDepth: 1e6}).html).toBe(html))
})

test('raw nodes may be cut anywhere, and stand among elements', {timeout}, () => {
  const make = (dice) => {
    const nodes = (depth) =>
      dice.several(5, () => {
        const kind = dice.below(depth > 0 ? 4 : 3)
        if (kind < 2) return {type: 'raw', value: page(dice, 50).slice(0, dice.below(120))}
        if (kind < 3) return {type: 'text', value: dice.pick(signs)}
        const tagName = dice.pick(['p', 'h2', 'ul', 'li', 'a', 'blockquote'])
        return {type: 'element', tagName, properties: {}, children: nodes(depth - 1)}
      })
    return {tree: {type: 'root', children: nodes(3)}, options: dice.pick(optionSets)}
  }
  const typesIn = ({type, children = []}) => [type, ...children.flatMap(typesIn)]
  fuzz(800, make, (input) => {
    const tree = structuredClone(input.tree)
    rehypeToc(input.options)(tree, new VFile())
    expect(typesIn(tree).filter((type) => !/^(root|element|text|raw)$/.test(type))).toEqual([])
  })
})

test('a `body` that an element ends before the first heading still gets the list', () => {
  const link = {type: 'element', tagName: 'a', properties: {}, children: []}
  link.children.push({type: 'text', value: 'A'})
  const [before, after] = ['<body></main><h2 href=', '</h3><h3></td><'].map((value) => ({
    type: 'raw',
    value,
  }))
  const tree = {type: 'root', children: [before, link, after]}
  rehypeToc()(tree, new VFile())
  expect(JSON.stringify(tree)).toContain('Table of contents')
})

test('the link check finds nothing in any page but dead links', {timeout}, () => {
  const pages = [...inputs(400, (dice) => `<!doctype html>${page(dice, 100)}`)]
  const {run} = site(Object.fromEntries(pages.map((html, index) => [`${index}.html`, html])))
  const {stderr} = run('--check --check-pages .', {timeout})
  expect(stderr).toContain(`${pages.length} pages: `)
  expect(errorsBesides(/error: (The link '|This page would change)/, stderr)).toEqual([])
})
