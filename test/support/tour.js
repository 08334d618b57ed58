// What holds for the tour, the page that the sites of Astro, Starlight and Eleventy all have.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {expect} from 'vitest'
import {headingFinder, repeatedIds, textOf} from './dom.js'
import {parse, select} from './pipelines.js'

/** Each entry down to `h3`, as its link and its label. */
export const tour = [
  ['#install', 'Install'],
  ['#on-linux', 'On Linux'],
  ['#install-1', 'Install'],
  ['#qa-', 'Q&A 🚀'],
  ['#arrayt-and-a-1', 'Array<T> and {a: 1}'],
  ['#size', 'Größe'],
  ['#notes', 'Notes'],
  ['#in-a-callout', 'In a callout'],
  ['#with-npm', 'With npm'],
  ['#with-pnpm', 'With pnpm'],
]
export const wholeTour = [...tour, ['#deep-down', 'Deep down']]

export const ourSyntax = /\[\[toc|\[!toc|\[#size/

export const readPage = (folder, name) =>
  parse(readFileSync(path.join(folder, name, 'index.html'), 'utf8'))

export const hrefs = (selector, tree) =>
  select(selector, tree).map(({properties}) => properties.href)

export const linksOf = (selector, tree) =>
  select(selector, tree).map((link) => [link.properties.href, textOf(link).trim()])

/** Each entry reaches its own heading, no link is dead, and none of our syntax is left. */
export function expectSoundTour(tree) {
  const headingAt = headingFinder(tree)
  for (const [href, label] of wholeTour) expect(textOf(headingAt(href))).toContain(label)
  const ids = select('[id]', tree).map(({properties}) => `#${properties.id}`)
  expect(hrefs('a[href^="#"]', tree).filter((href) => !ids.includes(href))).toEqual([])
  expect([...repeatedIds(tree).keys()]).toEqual([])
  expect(select('h2#thanks', tree).map((heading) => textOf(heading))).toEqual(['Thanks'])
  expect(textOf(tree)).not.toMatch(ourSyntax)
}
