// The site `partials`, which is the same three files in every host.
import {cpSync} from 'node:fs'
import path from 'node:path'
import {expect} from 'vitest'
import {repeatedIds, textOf} from './dom.js'
import {flatEntries, select} from './pipelines.js'

export const partialsSite = path.join(import.meta.dirname, '../e2e/sites/partials')

/** Put the site in the folder `partials` of a project, whose packages it then uses. */
export function copyPartialsSite(host, project) {
  const folder = path.join(project, 'partials')
  cpSync(path.join(partialsSite, host), folder, {recursive: true})
  cpSync(path.join(partialsSite, 'content'), path.join(folder, 'content'), {recursive: true})
  return folder
}

const size = 'größe--gewicht'
const targets = (selector, tree) =>
  select(selector, tree).map(({properties}) => decodeURIComponent(properties.href).slice(1))

function expectHeadings(tree, ids) {
  expect(select('nav', tree)).toHaveLength(1)
  expect(targets('nav a', tree)).toEqual(ids)
  expect(targets('a.anchor', tree)).toEqual(ids)
  const headings = select(':is(h2, h3):not(.no_toc)', tree)
  expect(headings.map(({properties}) => properties.id)).toEqual(ids)
  expect(select('nav a', tree).map((link) => textOf(link))).toEqual(headings.map((h) => textOf(h)))
  expect([...repeatedIds(tree).keys()]).toEqual([])
}

/** A partial that is used twice, and that uses a `.md` file. */
/** `withTool` is the id of `With {props.tool}`, which Astro makes of the code too. */
export function expectGuide(tree, withTool = 'with') {
  const ids = ['install-1', withTool, size, 'install', 'install-2', `${withTool}-1`, `${size}-1`]
  expectHeadings(tree, ids)
  expect(select('nav > ul#toc.section-nav > li.toc-h2 > ul > li.toc-h3 code', tree)).toHaveLength(4)
  expect(select('[key]', tree)).toEqual([])
  expect(targets('p a', tree)).toEqual([
    ...['install-1', size, size],
    'install',
    ...['install-2', `${size}-1`, `${size}-1`],
  ])
  const entries = JSON.parse(select('main', tree)[0].properties.dataEntries)
  expect(flatEntries(entries).map(({id}) => id)).toEqual(ids)
}

/** A page that the host routes to directly, with nothing in it but partials. */
export function expectDirect(tree) {
  expectHeadings(tree, [size, `${size}-1`])
}
