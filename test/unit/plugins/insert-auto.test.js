// `at: 'auto'` on the kinds of layout that themes have. `@` stands where the list belongs.
import stringify from 'rehype-stringify'
import {addToc} from 'rehype-toc-kit/html'
import insert from 'rehype-toc-kit/insert'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {site} from '../../support/command.js'
import {select} from '../../support/pipelines.js'

const options = {insert: {at: 'auto'}, anchors: false}
const ourList = /\n?<nav data-toc.*?<\/nav>\n?/gs
const withoutIds = (html) => html.replace(/ id="[^"]*"/g, '')
const documentOf = (body, title = 'Bread | The Bakery') =>
  `<!doctype html><html><head><title>${title}</title></head><body>${body}</body></html>`

const sections = '<h2>Mix</h2><p>Stir.</p><h2>Bake</h2><p>Wait.</p>'
const text = `<p>Intro.</p>${sections}`
const brand = '<h1><a href="/">The Bakery</a></h1>'
const each = (write) => ['Rye', 'Spelt', 'Wheat'].map(write).join('')
const related = `<h2>Related</h2><ul>${each((name) => `<li><h3><a href="/${name}">${name}</a></h3></li>`)}</ul>`

describe('an article gets a list of its sections', () => {
  test.each(
    Object.entries({
      'below the title': `<h1>Bread</h1>@${text}`,
      'in the wrapper of the text': `<main><article><header><h1>Bread</h1></header><div>@${text}</div></article></main>`,
      'below a date': `<h1>Bread</h1><p><time>1 May</time></p>@${text}`,
      'below a byline': `<h1>Bread</h1><span class="post-date">1 May</span><div class="byline">Us</div>@${text}`,
      'above prose that names a date': `<h1>Bread</h1>@<p>On <time>1 May</time> ${'we baked, '.repeat(20)}</p>${sections}`,
      'below a subtitle': `<div><h1>Bread</h1><h2 class="subtitle">At home</h2></div>@${text}`,
      'below a group of headings': `<hgroup><h1>Bread</h1><h2>At home</h2></hgroup>@${text}`,
      'below the name of the site': `<div>${brand}<h1>Bread</h1>@${text}</div>`,
      'below the name of the site alone': `<div>${brand}@${text}</div>`,
      'beside a masthead': `<div><h1><a href="/">Home</a></h1><h2>Since May</h2></div><div><h1>Bread</h1>@${text}</div>`,
      'with a title of the rank of its sections': `<h1>Bread</h1>@${text.replaceAll('h2', 'h1')}`,
      'with a second-rank title': `<div>${brand}</div><div><h2>Bread</h2>@${text}</div>`,
      'with a title that links to itself': `<article><h1><a href="/bread/">Bread</a></h1>@${text}</article>`,
      'with a title that is no heading': `<div><b>Bread</b></div><div>@${text.replaceAll('h2', 'h1')}</div>`,
      'below a title that is no heading': `<main><nav>Home</nav><div class="page-title">Bread</div>@${text}</main>`,
      'below badges': `<h1>Bread</h1><p><a href="/ci"><img alt="Passing"></a></p><hr>@${text}`,
      'in a row of its own width': `<div class="row"><h1>Bread</h1>@</div><div class="row"><h2>Mix</h2></div><div class="row"><h2>Bake</h2></div>`,
      'without related posts': `<div class="post"><h1>Bread</h1>@${text}</div><div>${related}</div>`,
      'without comments': `<main><article><h1>Bread</h1>@${text}</article><h2>Comments</h2></main>`,
      'without comments in the article': `<article><h1>Bread</h1><div class="text">@${text}</div><section>${related}</section><div id="comments"><h2>Two replies</h2></div></article>`,
      'with a second-rank title that links to itself': `<div>${brand}</div><div><h2><a href="/bread/">Bread</a></h2>@${text.replaceAll('h2', 'h3')}</div>`,
      'outside its tabs': `<h1>Bread</h1>@<div class="tabs"><div role="tabpanel">${sections}</div></div>`,
      'without a plain sidebar before it': `<div><h3>Search</h3><h3>Tags</h3></div><div><h1>Bread</h1>@${text}</div>`,
      'without cards after it': `<article><h1>Bread</h1>@${text}</article>${each((name) => `<article><h2><a href="/${name}">${name}</a></h2></article>`)}`,
      'without the foot of the article': `<article><h1>Bread</h1><div>@${text}</div><footer><h4>Share</h4></footer></article>`,
      'though it is about a missing page': `<h1>404 Not Found</h1>@<p>${'The server has no such loaf. '.repeat(20)}</p>${sections}`,
      'though each ends in a link': `<h1>Bread</h1>@${['Mix', 'Bake'].map((name) => `<h2>${name}</h2><p>${'Take your time. '.repeat(30)}</p><p><a href="/${name}">More</a></p>`).join('')}`,
      'though a class starts like a byline': `<h1>Bread</h1>@${sections.replace('<h2>', '<h2 class="metal authorized">')}`,
      'though the first, below prose, has a byline’s class': `<h1>Bread</h1>@${text.replace('<h2>', '<h2 class="author">')}`,
      'outside its only section':
        '<h1>Bread</h1>@<p>Intro.</p><section id="mix"><h2>Mix</h2><section><h3>Bake</h3></section></section>',
      'across sections':
        '<section><h1>Bread</h1>@<h2>Mix</h2></section><section><h2>Bake</h2></section>',
      'in the cell of a layout table': `<table><tr><td><a href="/">Home</a></td><td><h1>Bread</h1>@${text}</td></tr></table>`,
      'though its prose links to them': `<h1>Bread</h1>@<ul><li>First <a href="#mix">mix</a></li><li>Then <a href="#bake">bake</a></li></ul>${sections}`,
      'though one ends in links':
        '<h1>Bread</h1>@<h2>Mix</h2><p>Stir.</p><h2>Bake</h2><ul><li><a href="/ovens">Ovens</a></li></ul>',
    }),
  )('%s', (_, body) => {
    const {html} = addToc(documentOf(body.replace('@', '')), options)
    expect(withoutIds(html.replace(ourList, '@'))).toBe(withoutIds(documentOf(body)))
    expect(select('[data-toc] a', html).map(({children}) => children[0].value)).toEqual([
      'Mix',
      'Bake',
    ])
    expect(addToc(html, options).html).toBe(html)
  })
})

test('a section on comments is listed like those before it', () => {
  const body =
    '<h1>Bread</h1><section><h2>Names</h2></section><section id="comments"><h2>Comments</h2></section>'
  expect(select('[data-toc] a', addToc(documentOf(body), options).html)).toHaveLength(2)
})

test('a last section in a box is listed, though it is called “Comments”', () => {
  const body = `<h1>Bread</h1>${sections}<div id="comments"><h2>Comments</h2><p>Start with a hash.</p></div>`
  expect(select('[data-toc] a', addToc(documentOf(body), options).html)).toHaveLength(3)
})

describe('there is no list', () => {
  const links = (page = '') =>
    `<li><a href="${page}#mix">Mix</a></li><li><a href="${page}#bake">Bake</a></li>`

  test.each(
    Object.entries({
      'with one section': '<h1>Bread</h1><h2>Mix</h2>',
      'with one section and comments':
        '<article><h1>Bread</h1><h2>Mix</h2></article><h2>Comments</h2><h3>Reply</h3>',
      'with only related posts': `<h1>Bread</h1><p>Short.</p>${related}`,
      'on a page that was not found': `<h1>404: Page not found</h1>${sections}`,
      'on an index of one post':
        '<h2>Posts</h2><ul><li><h3><a href="/rye">Rye</a></h3><p>Dark.</p></li></ul>',
      'on an index of cards': each((name) => `<a href="/${name}"><h2>${name}</h2><p>Good.</p></a>`),
      'on an index of articles': each(
        (name) =>
          `<article><header><h2>${name}</h2></header><a href="https://example.com/${name}"></a></article>`,
      ),
      'on an index of teasers': each(
        (name) => `<h2>${name}</h2><p>Good.</p><a href="/${name}">More</a>`,
      ),
      'on an index of whole posts': each(
        (name) => `<div><header></header><h1><a href="/${name}">${name}</a></h1>${text}</div>`,
      ),
      'on an index of one whole post': `<article><header><h1><a href="/rye">Rye</a></h1></header>${text}</article>`,
      'on an archive': `<h1>Archive</h1>${each((name) => `<h2>${name}</h2><ul><li>1 May <a href="/${name}">A loaf</a></li></ul>`)}`,
      'with contents in the text': `<h1>Bread</h1><ul>${links()}</ul>${text}`,
      'with contents in a sidebar': `<aside><ul>${links()}</ul></aside><main><h1>Bread</h1>${text}</main>`,
      'with contents that name the page': `<h1>Bread</h1><ul>${links('bread.html')}</ul>${text}`,
      'with contents that are no list': `<h1>Bread</h1><div>${links().replaceAll('li>', 'div>')}</div>${text}`,
      'with contents that link to wrappers': `<ul><li><a href="#s1">1. Mix</a></li><li><a href="#s2">2. Bake</a></li></ul><div id="s1"><h2>Mix</h2></div><div id="s2"><h2>Bake</h2></div>`,
      'with contents of one entry': `<nav id="TOC"><a href="#mix">Mix</a></nav>${text}`,
      'with contents that a script fills': `<h1>Bread</h1><nav id="toc"></nav>${text}`,
    }),
  )('%s', (_, body) => {
    expect(addToc(documentOf(body), options).html).not.toContain('data-toc')
  })
})

test('the step alone finds the same place in raw HTML, past any number of bylines', () => {
  const page = documentOf(`<h1>Bread</h1>${'<p class="meta">Us</p>\n'.repeat(9)}${text}`)
  const processor = unified().use(insert, options.insert).use(stringify, {allowDangerousHtml: true})
  const tree = processor.runSync({type: 'root', children: [{type: 'raw', value: page}]})
  expect(processor.stringify(tree).replace(ourList, '@')).toContain('Us</p>@<p>Intro.')
})

describe('the command', () => {
  test.each(['', '--no-anchors'])('links to a generator’s own targets %s', (flag) => {
    const input = documentOf(`<h1>Bread</h1>
      <section id="s1"><h2>Mix</h2></section>
      <div id="s2" class="section"><h2>Rise</h2></div>
      <h2><a id="s3"></a>Shape</h2>
      <a name="s4"></a><h2>Score</h2>
      <h2 id="chosen"><a name="old"></a>Bake</h2>
      <section id="rest"><h2>Cool</h2><h2>Cut</h2></section>`)
    const {run} = site()
    const {stdout} = run(`--at auto ${flag}`, {input})
    const ends = select('[data-toc] a', stdout).map(({properties}) => properties.href)
    expect(ends).toEqual(['#s1', '#s2', '#s3', '#s4', '#chosen', '#cool', '#cut'])
    expect(select('#mix, #rise, #shape, #score', stdout)).toHaveLength(4)
    expect(run(`--at auto ${flag}`, {input: stdout}).stdout).toBe(stdout)
  })

  test('numbers only what is listed', () => {
    const input = documentOf(`${brand}<article><h1>Bread</h1>${text}</article><h2>Comments</h2>`)
    const numbers = select(
      ':is(h1, h2) .toc-number',
      site().run('--at auto --number', {input}).stdout,
    )
    expect(numbers.map(({children}) => children[0].value)).toEqual(['1', '2'])
  })
})
