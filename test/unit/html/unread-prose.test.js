// Leaving most of a page unread is a shortcut, and may not change a result.
import fc from 'fast-check'
import {tocTask} from 'rehype-toc-kit'
import {editHtml} from 'rehype-toc-kit/html'
import {htmlTocTask} from 'rehype-toc-kit/html-toc'
import {jekyllTocTask} from 'rehype-toc-kit/jekyll-toc'
import {jekyllTocGeneratorTask} from 'rehype-toc-kit/jekyll-toc-generator'
import {describe, expect, test} from 'vitest'
import {fixtures} from '../../support/fixtures.js'
import {options, runs} from '../../support/generate.js'
import {soup} from '../../support/soup.js'

const prose = [
  '<p>Some <em>text</em></p>\n',
  '<p>a</p>\n'.repeat(8),
  'a<br>'.repeat(5),
  `<ul>${'<li><a href="#two"><code>a</code></a></li>'.repeat(8)}</ul>`,
  `<ul>${'<li> </li>'.repeat(8)}`,
  '<pre><code class="x"><span class="k">a</span> <span><b>b</b></span></code></pre>',
  '<span>a<a href=x><span><a href=y>b</a></span></a></span>',
  '<p>a <span id="one">b</span></p>',
  '<p>a <b class=x ID=one>b</b></p>',
  '<p>a <a name=one>b</a></p>',
  '<div>a <span data-toc="generated"><b id=one>b</b></span></div>',
  '<p>&nbsp;</p>',
  '<p>&#20013;</p>',
  '<!-- a -->'.repeat(8),
  '<a name=x>a<a href=y>b</a></a>',
  '<p><a href=x></a></p>'.repeat(8),
  '<a></a>'.repeat(8),
  '<p><a name=one></a></p>',
  '<header>a</header>',
  '<table><tr><th>a</th> <td><a href=x>b</a></td></tr></table>',
  '<div><p>a</p>\n<pre>b</pre></div>',
  '<div role=contentinfo>a</div>',
  '<a class="anchor" href="#two"><span>#</span></a>',
]
const markers = [
  ...['[[toc]]', '[TOC]', '[[<em>TOC</em>]]', '[[toc section]]', '[[toc 2-3]]', '{:.no_toc}'],
  ...['{: #three}', '&#91;&#x54;&#111;&#67;]', '&lbrace;&colon; #three}', '[t\0oc]'],
  `${' \n'.repeat(200)}[[toc]]`,
]
  .flatMap((text) => [`<p>${text}</p>`, `\n${text}\n`])
  .concat(
    ['toc', '/toc', 'tocstop', 'omit from toc', 'TOC'].map((text) => `<!-- ${text} -->`),
    ['<toc />', '<nav data-toc></nav>', '<li>TOC\n{:toc}</li>', '<li>a\n{&#58;&#116;oc}'],
  )
const sloppyPages = soup([prose, markers])

function resultOf(input, {settings, run}, readsAll, matter) {
  const {html, file} = editHtml(input, {settings: {...settings, readsAll}, run}, {}, {matter})
  return {html, data: file.data, messages: file.messages.map(String)}
}

function expectSameResult(input, task, matter) {
  const whole = resultOf(input, task, true, matter)
  expect(resultOf(input, task, task.settings.readsAll, matter)).toEqual(whole)
  return whole.html
}

describe('reading all of a page gives the same result', () => {
  test('on tag soup, and on what we made of it', () => {
    const check = (input, given) => {
      expectSameResult(expectSameResult(input, tocTask(given)), tocTask(given))
    }
    fc.assert(fc.property(sloppyPages, options, check), runs(600))
  })

  test('on the fixtures, with prose between their tags', () => {
    const pages = fixtures.filter(({via}) => via === 'html' || via === 'document')
    const additions = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...prose)), {maxLength: 4})
    const check = ({input, options: given}, added) => {
      const parts = input.split(/(?=<)/)
      for (const [at, text] of added) parts.splice(at % (parts.length + 1), 0, text)
      expectSameResult(parts.join(''), tocTask(given))
      // Asked for in the front matter, it comes too late to turn the shortcut off.
      expectSameResult(parts.join(''), tocTask(), {toc: {at: 'auto'}})
    }
    for (const page of pages) check(page, [])
    fc.assert(fc.property(fc.constantFrom(...pages), additions, check), runs(400))
  })

  test.each([htmlTocTask, jekyllTocTask, jekyllTocGeneratorTask])('with %o', (create) => {
    const check = (input) => {
      expectSameResult(expectSameResult(input, create()), create())
    }
    fc.assert(fc.property(sloppyPages, check), runs(150))
  })

  test('for the ids and links that the link check collects', () => {
    const collect = (input, readsAll) => {
      let found
      const run = ({ids, names, links}) => {
        found = [[...ids.keys()], [...names.keys()], links.map(({properties}) => properties)]
      }
      editHtml(input, {settings: {...tocTask().settings, collectLinks: true, readsAll}, run})
      return found
    }
    const check = (input) => {
      expect(collect(input, false)).toEqual(collect(input, true))
    }
    fc.assert(fc.property(sloppyPages, check), runs(300))
  })
})

test.each(['toc', '/toc', 'tocstop'])('an old list far inside a pair ending in %s goes', (word) => {
  const text = '<p>a</p>'.repeat(9)
  const old = '<ul><li><a href="#old">Old</a></li></ul>'
  const input = `<!-- toc -->${text}${old}${text}<!-- ${word} -->${text}<h2>A</h2>`
  expect(expectSameResult(input, tocTask())).not.toContain(old)
})

test('a list before the headings passes the same empty links', () => {
  for (const empty of ['<a></a>', '<p><a href=x></a></p>', '<a name=x></a>']) {
    const input = `<p>a</p>${empty.repeat(9)}<h2>A</h2>`
    expectSameResult(input, tocTask({insert: {at: 'before-headings'}}))
  }
})

test('`read` gives the nodes that an unread one stands for', () => {
  const input =
    `<h2>A</h2>${prose.slice(0, 4).join('').repeat(3)}<svg><g><style/><title>t</title></g></svg>` +
    `<table>${'<tr><td>a &amp; b</td></tr>'.repeat(9)}</table>`
  let unread = 0
  const expand = (node) => {
    if (node.type !== 'unread') return [{...node, children: node.children?.flatMap(expand)}]
    unread++
    return node.read().flatMap(expand)
  }
  const [pruned, whole] = [false, true].map((readsAll) => {
    let nodes
    const run = ({tree}) => {
      nodes = tree.children.flatMap(expand)
    }
    editHtml(input, {settings: {...tocTask().settings, readsAll}, run})
    return nodes
  })
  expect(unread).toBeGreaterThan(3)
  expect(pruned).toEqual(whole)
})
