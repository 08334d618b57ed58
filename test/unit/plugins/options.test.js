import rehypeToc from 'rehype-toc-kit'
import rehypeTocAnchors from 'rehype-toc-kit/anchors'
import rehypeTocExtract from 'rehype-toc-kit/extract'
import rehypeTocInsert from 'rehype-toc-kit/insert'
import rehypeTocSkip from 'rehype-toc-kit/skip'
import rehypeTocSlug from 'rehype-toc-kit/slug'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {run} from '../../support/pipelines.js'

const setUp = (plugin, options) => () => unified().use(plugin, options).freeze()

test.each([
  [{maxlevel: 3}, 'unknown option `maxlevel` (3): did you mean `maxLevel`?'],
  [{max_level: 3}, 'did you mean `maxLevel`?'],
  [{maxDepth: 3}, 'did you mean `maxLevel`?'],
  [{ordered: true}, 'did you mean `insert.ordered`?'],
  [{insert: {titel: 'x'}}, "unknown option `insert.titel` ('x'): did you mean `insert.title`?"],
  [{anchors: {behavior: 'wrap'}}, 'did you mean `anchors.position`?'],
  [{maxLevel: () => 3}, '`maxLevel` is a function'],
  [{anchors: {content: {type: 'element', children: []}}}, 'expected text, a hast node'],
  [{zzz: 1}, 'remove it, or use one of minLevel, maxLevel'],
  [{constructor: 1}, 'unknown option `constructor`'],
  [{maxLevel: 7}, '`maxLevel` is 7: expected a whole number from 1 to 6'],
  [{minLevel: '2'}, "`minLevel` is '2': expected a whole number"],
  [{minLevel: 4, maxLevel: 2}, 'lower `minLevel` or raise `maxLevel`'],
  [{minLevel: 4, insert: {maxLevel: 2}}, 'lower `minLevel` or raise `maxLevel`'],
  [{anchors: {position: 'apend'}}, "did you mean 'append'?"],
  [{anchors: {content: {tagName: 'b'}}}, 'expected text, a hast node'],
  [{anchors: {properties: {href: '/'}}}, 'see `hrefPrefix`'],
  [{insert: 'top'}, 'expected true, false or an object of options'],
  [{insert: {collapsible: true}}, "expected one of 'open', 'closed'"],
  [{slug: false}, 'this step is always on'],
  [{slug: {prefix: 'a b'}}, 'without white space'],
  [{extract: {export: 'my-toc'}}, 'expected a JavaScript name'],
  [{extract: {export: 'default'}}, 'expected a JavaScript name'],
  [{extract: {frontmatter: 'toc'}}, "`toc` holds the page's options"],
  [{skip: {text: /x/}}, '`skip.text` is /x/: expected a string'],
  [{hrefPrefix: 'user-content-'}, "with a '#' in it"],
  ['main', "the options are 'main': expected an object"],
])('%j fails at set-up', (options, message) => {
  expect(setUp(rehypeToc, options)).toThrow(message)
})

test.each([
  'a + b',
  'a ~ b',
  'a:hover',
  'a >',
  '> a',
  ':not()',
  ':not(a',
  'a)',
  '',
  'a,',
  '.',
  '[a',
  '[a]b',
])('the selector %j is refused', (selector) => {
  expect(setUp(rehypeToc, {within: selector})).toThrow('expected a selector such as')
  expect(setUp(rehypeTocSkip, {sections: ['.ok', selector]})).toThrow('`sections` is')
})

test.each([rehypeTocSkip, rehypeTocSlug, rehypeTocAnchors, rehypeTocExtract, rehypeTocInsert])(
  '%o checks its options',
  (plugin) => {
    expect(setUp(plugin, {whithin: 'main'})).toThrow('did you mean `within`?')
    expect(setUp(plugin, {minLevel: 3, maxLevel: 2})).toThrow('leaves no heading')
    expect(setUp(plugin, {within: undefined})).not.toThrow()
    expect(setUp(plugin, null)).not.toThrow()
  },
)

test.each([
  ['div', true],
  ['*', true],
  ['section, div.b.a#c', true],
  ['[data-x]', true],
  ['[data-x="y z-1"]', true],
  ["[data-x~='z-1']", true],
  ['[data-x^=y][data-x$="1"][data-x*=z]', true],
  ['[lang|=en]', true],
  ['.md\\:flex', true],
  ['div.c', false],
  ['[data-x=y]', false],
  ['[lang|=e]', false],
])('the selector %s matches alike on all three forms', (sections, matches) => {
  const page = '<div id="c" class="a b md:flex" lang="en-GB" data-x="y z-1">\n<h2>A</h2>\n</div>'
  for (const via of ['html', 'raw', 'mdx']) {
    const input = via === 'mdx' ? page.replace('class', 'className') : page
    expect(run(input, {via, options: {skip: {sections}}}).toc).toHaveLength(matches ? 0 : 1)
  }
})

test('a wrong call says what the right one is', () => {
  expect(setUp(rehypeToc())).toThrow('not `.use(plugin(options))`')
  const mdast = {type: 'root', children: [{type: 'heading', depth: 2, children: []}]}
  expect(() => unified().use(rehypeToc).runSync(mdast)).toThrow('after remark-rehype')
  expect(() => run('## A', {options: {skip: {test: async () => false}}})).toThrow(
    'make it synchronous',
  )
})

test('wrong front matter warns with the fix, and falls back', () => {
  const {messages, outline} = run('## A', {matter: {toc: {max_levl: 1, at: 'botom'}, noToc: 3}})
  expect(outline).toEqual(['A -> a'])
  expect(messages).toMatchObject(
    ['did you mean `toc.maxLevel`?', "did you mean 'bottom'?", 'expected true or false'].map(
      (fix) => ({
        reason: expect.stringContaining(fix),
        source: 'rehype-toc-kit',
        ruleId: 'front-matter',
        line: 1,
      }),
    ),
  )
})

test.each([
  {matter: {toc: false}},
  {frontmatter: {toc: 'false'}},
  {frontMatter: {noToc: 'true'}},
  {astro: {frontmatter: {toc: false}}},
])('front matter is read from %j', (data) => {
  expect(run('## A', {data}).html).toBe('<h2 id="a">A</h2>')
})

test('a callback that gives no nodes is named', () => {
  expect(() => run('## A', {options: {insert: {render: () => 3}}})).toThrow('`render` gave 3')
})
