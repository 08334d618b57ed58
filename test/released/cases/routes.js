// The ways that a page `{input, via, options, matter}` reaches a build, each as a case.
import * as runtime from 'react/jsx-runtime'
import {evaluate, markdownToHtml} from 'satteri'
import {elementsOf} from '../../support/dom.js'
import {parse, renderMdx} from '../../support/pipelines.js'
import {released, today} from '../kits.js'
import {piped, resultOf} from '../observe.js'

export const isHtml = ({via}) => ['html', 'document', 'raw'].includes(via)

export async function onSatteri(plugin, {input, via, matter}) {
  const data = matter ? {matter: structuredClone(matter)} : {}
  const settings = {data, hastPlugins: [plugin]}
  const html =
    via === 'mdx'
      ? renderMdx(await evaluate(input, {...runtime, ...settings}))
      : (await markdownToHtml(input, settings)).html
  return resultOf({html, toc: data.toc})
}

function smallPlugins(kit, {skip, slug, number = false, anchors, extract, insert, ...shared} = {}) {
  return Object.entries({skip, slug, number, anchors, extract, insert, check: {}})
    .filter(([, own]) => own !== false)
    .map(([name, own]) => [kit[name].default, {...shared, ...own}])
}

const routes = {
  plugin: (kit, page) => piped([[kit[page.preset ?? 'toc'].default, page.options]], page),
  raw: (kit, page) => routes.plugin(kit, {...page, via: 'raw'}),
  'small plugins': (kit, page) => piped(smallPlugins(kit, page.options), page),
  lite: (kit, page) => piped([[kit.lite.default, page.options]], page),
  addToc: (kit, {input, options}) => resultOf(kit.html.addToc(input, options)),
  satteri: (kit, page) => onSatteri(kit.satteri.default(page.options), page),
}

/** A case for each route named; a falsy one is left out. */
export function casesOf(page, ...names) {
  return names
    .filter(Boolean)
    .map((route) => ({...page, route, observe: (kit) => routes[route](kit, page)}))
}

function isList({properties, children}) {
  const hasClass = (node, name) => node.properties?.className?.includes(name)
  return (
    properties.dataToc !== undefined ||
    /^(__toc|toc-container)/.test(properties.id) ||
    children.some((child) => hasClass(child, 'toc-entry'))
  )
}

const countLists = (html) =>
  elementsOf(parse(html)).filter(({node, ancestors}) => isList(node) && !ancestors.some(isList))
    .length

/** The page as the release wrote it, after its author has added a heading. */
export function refreshCases(page, ...names) {
  const written = routes.plugin(released.umbrella, page).html
  const count = countLists(written)
  if (count === 0) return []
  const input = written.replace(/<\/main>|<\/body>|$/, '<h2>Added later</h2>$&')
  const via = page.via === 'document' ? 'document' : 'html'
  const breach = ({html}) => {
    const now = countLists(html)
    // A marker that the release did not know adds a list to the unwritten page too.
    const isNew = () => now > count && now === countLists(routes.plugin(today.umbrella, page).html)
    return now !== count && !isNew() && `refreshes ${count} lists to ${now}`
  }
  return casesOf({...page, input, via, breach}, ...names).map((testCase) => ({
    ...testCase,
    route: `refresh, ${testCase.route}`,
  }))
}
