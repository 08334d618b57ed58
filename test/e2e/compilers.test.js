// Nextra, Fumadocs and Nuxt, each through its own compiler.
import {beforeAll, describe, expect, test} from 'vitest'
import {textOf} from '../support/dom.js'
import {
  expectAgreement,
  expectGuide,
  expectOff,
  guide,
  installSite,
  linksOf,
  ourSyntax,
  runScript,
  twice,
} from '../support/generators.js'
import {parse, select} from '../support/pipelines.js'

let folder
beforeAll(async () => {
  folder = await installSite('compilers')
})

async function compile(host, setup) {
  const pages = JSON.parse(
    await runScript(folder, host, {name: `rehype-toc-kit/${host}`, ...setup}),
  )
  for (const page of Object.values(pages)) {
    page.tree = parse(page.html)
    page.sidebar = page.sidebar.map(({id, html}) => [id, textOf(parse(html))])
  }
  return pages
}

function useHost(host) {
  const pages = {}
  beforeAll(async () => void Object.assign(pages, await compile(host)))
  return pages
}

const ids = (links) => links.map(([id]) => id)
const options = {slug: {prefix: 'x-'}, maxLevel: 2, anchors: true}
const prefixed = (links) =>
  links
    .filter(([id]) => !/^(on|in)-/.test(id))
    .map(([id, label]) => [id === 'start' ? id : `x-${id}`, label])

test.each(['nextra', 'fumadocs', 'nuxt'])(
  '%s shows numbers and a scope in both lists',
  async (host) => {
    const {guide: page} = await compile(host, {options: {number: true, slug: {scope: 'a-'}}})
    expectAgreement(page, page.sidebar)
    expect(page.sidebar.slice(1, 3)).toEqual([
      ['a-on-linux', '1.1 On Linux'],
      ['a-install-1', '2 Install'],
    ])
  },
)

describe('Nextra', () => {
  const pages = useHost('nextra')

  test('the guide', () => {
    expectGuide(pages.guide)
    expect(select('a.anchor', pages.guide.tree)).toEqual([])
    expect(select('nav ul[class]', pages.guide.tree)).toEqual([])
    expect(pages.guide).toMatchObject({title: 'Guide', messages: []})
    expect(pages.guide.entries[0]).toMatchObject({id: 'install', children: [{id: 'on-linux'}]})
  })

  test('toc: false', () => expectOff(pages.off))

  test('changed ids, tags, labels and formulas reach the sidebar, and no suffix the title', () => {
    const {tree, sidebar, title} = pages.forms
    expectAgreement(pages.forms, linksOf('nav a', tree))
    expect(sidebar.slice(0, 5)).toEqual([
      ['section', '🚀'],
      ['usage', 'Usage'],
      ['written-as-a-tag', 'Short'],
      ['chosen', 'Comment'],
      ['forms', 'Forms'],
    ])
    expect(sidebar).toHaveLength(6)
    expect(select('nav .katex', tree)).toHaveLength(1)
    expect(select('h2#credits', tree)).toHaveLength(1)
    expect(title).toBe('Forms')
    expect(pages.forms.messages).toEqual([])
  })

  test.each(['rehype-toc-kit/nextra', 'rehype-toc-kit'])(
    '%s passes an image, a diagram and npm2yarn',
    async (name) => {
      const code = await runScript(folder, 'nextra-blocks', {name, options: {partials: true}})
      expect(code).toMatch(/"start".*Mermaid.*yarn add/s)
    },
  )

  test('a .md page', () => {
    expectAgreement(pages.markdown, [
      ['one', 'First'],
      ['raw-tag', 'Raw tag'],
      ['last', 'Last'],
    ])
  })

  test('the sidebar keeps a partial, unless its section is skipped', () => {
    expect(ids(pages.partials.sidebar)).toEqual(['before', 'from-the-partial', 'after'])
    expect(select('nav', pages.partials.tree)).toEqual([])
  })

  test('options', async () => {
    expectAgreement((await compile('nextra', {options})).guide, prefixed(guide))
  })

  test('partials: true gives each use its own ids, in both lists', async () => {
    const joined = await compile('nextra', {options: {partials: true}})
    expectAgreement(joined.twice, twice)
    expectGuide(joined.guide)
  })

  test('plain rehypeToc keeps Nextra’s sidebar, and names the import', async () => {
    const {title, forms, partials} = await compile('nextra', {name: 'rehype-toc-kit'})
    expect(title.sidebar).toEqual([])
    expect(ids(partials.sidebar)).toContain('from-the-partial')
    expect(ids(forms.sidebar)).toEqual(expect.arrayContaining(['section', 'chosen']))
    for (const {messages} of [title, forms])
      expect(messages.join()).toContain("'rehype-toc-kit/nextra'")
  })
})

describe('Fumadocs', () => {
  const pages = useHost('fumadocs')
  const searched = ({search}) => search.filter((record) => 'id' in record).map(({id}) => id)

  test('the guide', () => {
    expectGuide(pages.guide)
    expect(select('a.anchor', pages.guide.tree)).toEqual([])
    expect(pages.guide.entries[0].id).toBe('install')
  })

  test('toc: false', () => expectOff(pages.off))

  test('changed ids, tags and labels reach the sidebar', () => {
    expectAgreement(pages.forms, pages.forms.sidebar)
    expect(pages.forms.sidebar).toEqual([
      ['section', '🚀'],
      ['usage', 'Usage'],
      ['written-as-a-tag', 'Short'],
      ['chosen', 'Comment'],
      ['curly', 'Braces'],
      ['sidebar-only', 'Sidebar only'],
      ['linked', 'Linked'],
    ])
  })

  test.each(['guide', 'forms', 'runtime'])(
    'search in %s holds no syntax of ours, and lands',
    (name) => {
      const {search, tree} = pages[name]
      expect(search.map(({content}) => content).join('\n')).not.toMatch(ourSyntax)
      const inPage = select('[id]', tree).map(({properties}) => properties.id)
      expect(searched(pages[name]).length).toBeGreaterThan(2)
      expect(inPage).toEqual(expect.arrayContaining(searched(pages[name])))
    },
  )

  test('included headings are listed', () => {
    expectAgreement(pages.partials, [
      ['before', 'Before'],
      ['from-the-partial', 'From the partial'],
      ['after', 'After'],
    ])
  })

  test('headings that depend on props are left to the sidebar', () => {
    expect(ids(pages.runtime.sidebar)).toEqual(['fixed', 'for-ada', 'late', 'icon'])
    expect(ids(linksOf('nav a', pages.runtime.tree))).toEqual(['fixed', 'late', 'icon'])
    expect(select('h2#icon, h2#log', pages.runtime.tree)).toHaveLength(2)
  })

  test('partials: true moves no id that is free', async () => {
    const {imported} = await compile('fumadocs', {options: {partials: true}})
    expect(ids(linksOf('nav a', imported.tree))).toEqual(['top', 'from-the-partial'])
  })

  test('options', async () => {
    const {guide: page, partials} = await compile('fumadocs', {options})
    expectAgreement(page, prefixed(guide))
    expect(searched(page)).toContain('x-on-linux')
    expect(ids(partials.sidebar)).toEqual(['x-before', 'x-from-the-partial', 'x-after'])
  })

  test('plain rehypeToc keeps Fumadocs’ sidebar', async () => {
    const {guide: page} = await compile('fumadocs', {name: 'rehype-toc-kit'})
    expect(ids(page.sidebar)).toEqual(expect.arrayContaining(['install', 'start', 'in-a-tab']))
  })
})

describe('Nuxt', () => {
  const pages = useHost('nuxt')
  const inNuxt = guide.map(([id, label]) => [id.replace('q--a-', 'q-a'), label])

  test('the guide', () => {
    expectGuide(pages.guide, inNuxt)
    expect(select('a.anchor', pages.guide.tree)).toEqual([])
    expect(pages.guide.messages).toEqual([])
    expect(Object.keys(pages.guide.data)).toEqual(['title', 'description', 'tocEntries'])
    expect(pages.guide.data).toMatchObject({title: 'Guide', description: 'What this guide covers.'})
  })

  test('toc: false', () => expectOff(pages.off))

  test('ids outlast Nuxt’s rewriting, and its own syntax stays', () => {
    expectAgreement(pages.forms, [
      ['_1-install', '1. Install'],
      ['q-a', 'Q & A'],
      ['q-a-1', 'Q A'],
      ['a-b', 'Braces'],
      ['styled-new', 'Styled new'],
    ])
    expect(select('h2#both, h2 > span, toc[depth]', pages.forms.tree)).toHaveLength(3)
  })

  test('a page’s toc.depth holds for both lists, and stays', () => {
    expectAgreement(pages.levels, [
      ['two', 'Two'],
      ['four', 'Four'],
    ])
    expect(pages.levels).toMatchObject({title: 'Mine', messages: []})
    expect(pages.levels.data.toc).toEqual({depth: 3})
  })

  test('options', async () => {
    const {guide: page, bare} = await compile('nuxt', {options: {...options, insert: {at: 'top'}}})
    expectAgreement(page, prefixed(inNuxt))
    expect(select('nav + h1', bare.tree)).toHaveLength(1)
    expect(bare.data).toMatchObject({title: 'Bare', description: 'No marker.'})
  })

  test.each([{site: {toc: {depth: 3}}}, {options: {maxLevel: 4}}])(
    '%j deepens both lists',
    async (setup) => {
      const {bare} = await compile('nuxt', setup)
      expect(ids(bare.sidebar)).toEqual(['two', 'four'])
      expect(bare.data.tocEntries).toMatchObject([{id: 'two', children: [{id: 'four'}]}])
    },
  )

  test('plain rehypeToc keeps the title and each toc setting, and names the import', async () => {
    const site = {toc: {depth: 3}}
    const {levels, off, bare} = await compile('nuxt', {name: 'rehype-toc-kit', site})
    expect(bare.data).toMatchObject({title: 'Bare', description: 'No marker.'})
    expect(ids(bare.sidebar)).toEqual(['two', 'four'])
    expect([levels.data.toc, off.data.toc]).toEqual([{depth: 3}, false])
    expect(levels.messages.join()).toContain("'rehype-toc-kit/nuxt'")
  })
})
