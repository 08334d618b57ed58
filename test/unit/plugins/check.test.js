import rehypeToc from 'rehype-toc-kit'
import rehypeTocCheck from 'rehype-toc-kit/check'
import {describe, expect, test} from 'vitest'
import {run} from '../../support/pipelines.js'

const check = (input, via, options) => run(input, {via, plugins: [[rehypeTocCheck, options]]})

describe.each(['html', 'markdown', 'mdx'])('via %s', (via) => {
  const targets = '<h2 id="größe">A</h2>\n\n<a name="old"></a>\n\n<p id="50%">x</p>\n\n'

  test.each([
    '#',
    '#top',
    '#TOP',
    '#old',
    '#größe',
    '#gr%C3%B6%C3%9Fe',
    '#50%',
    '#old:~:text=a',
    '/x#no',
  ])('%s lands', (href) => {
    expect(check(`${targets}<a href="${href}">x</a>`, via).messages).toEqual([])
  })

  test('a dead link gets a position and the nearest id', () => {
    expect(check(`${targets}<div>\n  <a href="#Old">x</a>\n</div>`, via).messages).toMatchObject([
      {
        source: 'rehype-toc-kit',
        ruleId: 'dead-link',
        line: 8,
        column: 3,
        reason: "The link '#Old' reaches nothing on this page: did you mean '#old'?",
      },
    ])
  })
})

test('sees the ids and links that rehypeToc adds, and changes nothing', () => {
  const input = '## Setup\n\n[a](#setup) [b](#toc) [c](#setpu) [d](#zzz)\n\n<h3>Raw</h3>'
  const {html, messages} = run(input, {plugins: [rehypeToc, rehypeTocCheck]})
  expect(html).toBe(run(input).html)
  expect(messages.map(({reason}) => reason.split(': ')[1])).toEqual([
    "did you mean '#setup'?",
    'add that id or change the link',
  ])
})

test('an id in a template is no target, and one of the layout can be named', () => {
  const input = '<template><p id="a"></p></template><a href="#a">a</a><a href="#app">b</a>'
  expect(check(input, 'html', {reserved: 'app'}).messages).toMatchObject([{column: 36}])
})

test('with `enabled: false`, only pages that opt in are checked', () => {
  const plugins = [[rehypeTocCheck, {enabled: false}]]
  expect(run('[a](#a)', {plugins}).messages).toEqual([])
  expect(run('[a](#a)', {plugins, matter: {toc: true}}).messages).toHaveLength(1)
})

test('after rehype-sanitize, a link lands on an id that has the prefix', () => {
  const input = '<h2 id="user-content-a">A</h2><a href="#user-content-a">a</a>'
  expect(check(input, 'html', {hrefPrefix: '#user-content-'}).messages).toEqual([])
})
