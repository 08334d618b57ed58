// The exports of `/core` that take nodes or text.
import {VFile} from 'vfile'
import {refusal} from '../observe.js'
import {shapeOf, tag} from './forms.js'

const jsx = (name, attributes) => ({
  type: 'mdxJsxFlowElement',
  name,
  attributes: Object.entries(attributes).map(([key, value]) => ({
    type: 'mdxJsxAttribute',
    name: key,
    value,
  })),
  children: [],
})

const tags = () => [
  tag('h2', {id: 'a', className: ['x', 'y'], dataLevel: 2}, 'One ', tag('em', {}, 'two')),
  tag('p', {className: ['toc-title']}, 'Plain'),
  tag('ul'),
  tag('div', {id: 'b', hidden: true}),
  tag('a', {href: '#a'}),
  jsx('Tabs', {className: 'x', 'data-level': '3'}),
]
const nodes = () => [...tags(), {type: 'text', value: '[[toc]]'}, {type: 'comment', value: 'note'}]

/** A call of the export with each of these values. */
const each =
  (...values) =>
  (subject) =>
    values.map((value) => subject(value))

const changing = (change) => (subject) =>
  tags().map((node) => {
    change(subject, node)
    return node
  })

export const treeCalls = {
  element: (element) => element('a', {href: '#'}, [tag('b')]),
  text: each('a'),
  isTag: each(...nodes()),
  nameOf: each(...nodes()),
  textContent: each(...nodes()),
  isTocPart: each(...nodes()),
  needOf: each(...nodes().filter(({name}) => !name)),
  classesOf: each(...tags()),
  getAttribute: (getAttribute) =>
    tags().map((node) =>
      ['id', 'className', 'dataLevel', 'hidden'].map((name) => getAttribute(node, name)),
    ),
  setAttribute: changing((setAttribute, node) => setAttribute(node, 'dataLevel', 'new')),
  addClasses: changing((addClasses, node) => addClasses(node, ['x', 'z'])),
  copyNodes(copyNodes) {
    const given = nodes()
    const copies = copyNodes(given)
    given[0].properties.className.push('later')
    given[0].children[0].value = 'Later'
    return copies
  },
  toNodes: (toNodes) => [
    ...['a', '', null, tag('b'), [tag('i')], {type: 'root', children: [tag('u')]}].map((content) =>
      toNodes(content, 'mine'),
    ),
    refusal(() => toNodes(1, 'mine')),
  ],
  parseFragment: (parse) => parse('<i class="a b">&para;<br></i> text').map(shapeOf),
  compileSelector: (compile) => [
    ...['h2.x', '#b, Tabs', '[data-level="2"]', '[href^="#"]', '*'].map((selector) =>
      tags().map((node) => compile(selector)(node)),
    ),
    compile('[['),
  ],
  anyOf: (anyOf) =>
    [[], [({tagName}) => tagName === 'p', ({name}) => name === 'Tabs']].map((matchers) =>
      tags().map((node) => anyOf(matchers)(node)),
    ),

  splitWords: each('', 'a', ' a\tb\n c '),
  tidy: each(' a \n b ', 'a\u00A0b'),
  githubSlug: each('Q & A', 'Größe 🚀', '???'),
  isPermalinkSign: each('#', ' ¶ ', '🔗', 'C#'),
  decodeFragment: each('gr%C3%B6%C3%9Fe', '100%', '%FF'),
  fragmentOf: (fragmentOf) => ['#a', '/page#b', '/c#d'].map((href) => fragmentOf(href, '/page#')),
  frontMatterHolders: (holders) =>
    holders(
      new VFile({
        data: {matter: {a: 1}, frontmatter: {b: 1}, frontMatter: {c: 1}, astro: {frontmatter: {}}},
      }),
    ),
}
