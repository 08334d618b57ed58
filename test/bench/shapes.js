// What ten times the input costs, for each shape of page that could make a step quadratic.
import rehypeParse from 'rehype-parse'
import rehypeToc from 'rehype-toc-kit'
import {addToc} from 'rehype-toc-kit/html'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {printTable} from './measure.js'

const times = (count, write) => Array.from({length: count}, (_, index) => write(index)).join('')
const inDocument = (body) => `<!doctype html><title>Page</title><h1>Page</h1>${body}`
const auto = {insert: {at: 'auto'}}

/** Each is the smaller count, a function that writes the page, and any options. */
const shapes = {
  'suffixes on one heading': [3000, (n) => `<h2>A${times(n, (i) => ` {.c${i}}`)}</h2>`],
  'pairs in one suffix': [3000, (n) => `<h2>A {#a${times(n, (i) => ` data-toc-a${i}=b`)}}</h2>`],
  'aliases of one heading': [
    3000,
    (n) => `<h2 data-toc-aliases="${times(n, (i) => `a${i} `)}">A</h2>`,
  ],
  'aliases that are taken': [
    1000,
    (n) => times(n, (i) => `<h2 data-toc-aliases="a b${i}">B${i}</h2>`),
  ],
  'attribute lines': [1000, (n) => `<h2>A</h2><p>${times(n, (i) => `{: #a .c${i}}\n`)}</p>`],
  'section markers': [
    1000,
    (n) => times(n, (i) => `<h2>A${i}</h2><p>[[toc section]]</p><h3>B</h3>`),
  ],
  'markers with no entries': [1000, (n) => times(n, (i) => `<h2>A${i}</h2><p>[[toc below 5]]</p>`)],
  'kramdown markers': [1000, (n) => `<ul>${times(n, () => '<li>TOC\n{:toc}</li>')}</ul><h2>A</h2>`],
  'comments that open a list': [1000, (n) => `${times(n, () => '<!--ts--><p>A</p>')}<h2>A</h2>`],
  'contents headings': [
    1000,
    (n) => times(n, () => '<h2>Contents</h2><ul><li><a href="#a">A</a></ul>'),
  ],
  'headings inside one another': [300, (n) => times(n, (i) => `<h2>A${i}<span>`)],
  'the same, with suffixes': [300, (n) => times(n, (i) => `<h2>A <b>B</b> {#a${i}}<span>`)],
  'headers inside one another': [
    300,
    (n) => `<!doctype html>${times(n, () => '<div><header><h2>A</h2></header>')}`,
  ],
  'sections inside one another': [
    300,
    (n) => times(n, (i) => `<section id="s${i}"><h2>A<a href="#s${i}">#</a></h2>`),
  ],
  'links in one heading': [
    1000,
    (n) => `<h2>A${times(n, (i) => `<a id="a${i}"></a><a href="#b${i}">B</a>`)}</h2>`,
  ],
  'permalinks in one heading': [
    1000,
    (n) => `<h2>A {#a}${times(n, (i) => `<a href="#b${i}">#</a>`)}</h2>`,
  ],
  'buttons in one heading': [1000, (n) => `<h2>A${times(n, () => ' <button>B</button>')} C</h2>`],
  'formulas in one heading': [300, (n) => `<h2>A${times(n, () => '<math><mi>x</mi></math>')}</h2>`],
  'targets before one heading': [
    1000,
    (n) =>
      `${times(n, (i) => `<a id="a${i}"></a>`)}<h2>A${times(n, (i) => `<a href="#a${i}">B</a>`)}</h2>`,
  ],
  'targets left open': [300, (n) => times(n, (i) => `<a name="a${i}" /><h2>A${i}</h2>`)],
  'repeated ids': [1000, (n) => times(n, () => '<h2 id="a">A</h2>')],
  'numbered lists': [
    1000,
    (n) => times(n, (i) => `<h2>${i}. A</h2><p>[[toc section]]</p><h3>B</h3>`),
    {insert: {numbered: true}},
  ],
  'nested ids and a scope': [
    1000,
    (n) => times(n, (i) => `<h2>A${i}</h2><h3>B</h3><a href="#a${i}">C</a>`),
    {slug: {nested: true, scope: 'm-'}},
  ],
  'auto: titles': [
    1000,
    (n) => inDocument(times(n, () => '<div><h2>B</h2><h1>Page</h1></div>')),
    auto,
  ],
  'auto: articles': [
    1000,
    (n) => inDocument(times(n, (i) => `<article><h2>A</h2><a href="/${i}">B</a></article>`)),
    auto,
  ],
  'auto: deep wrappers': [300, (n) => inDocument(times(n, () => '<div><h2>A</h2><p>B</p>')), auto],
}

const parser = unified().use(rehypeParse).freeze()
const routes = {
  addToc: (html, options) => () => addToc(html, options),
  tree(html, options) {
    const tree = parser.parse(html)
    return () => rehypeToc(options)(tree, new VFile(html))
  },
}

/** Ten small pages against one large one, so that both pay alike for garbage collection. */
function cpuTime(route, html, options, pages) {
  const rounds = Array.from({length: 3}, () => {
    const runs = Array.from({length: pages}, () => route(html, options))
    const start = process.cpuUsage()
    for (const run of runs) run()
    const {user, system} = process.cpuUsage(start)
    return (user + system) / 1000 / pages
  })
  return Math.min(...rounds)
}

const wanted = Object.entries(shapes).filter(([name]) => name.includes(process.env.TOC_SHAPE ?? ''))
const rows = wanted.map(([shape, [count, write, options]]) => {
  const row = {shape: `${count} ${shape}`}
  for (const [name, route] of Object.entries(routes)) {
    // rehype-parse recurses, and is itself quadratic on deep pages.
    const from = name === 'tree' && count === 300 ? 100 : count
    const small = cpuTime(route, write(from), options, 10)
    const large = cpuTime(route, write(from * 10), options, 1)
    Object.assign(row, {[`${name} ms`]: large, [`× ${name}`]: large / small})
  }
  return row
})
printTable('Growth from a count to ten times that', rows)
