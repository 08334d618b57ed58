// What the tests of Docusaurus, Nextra, Fumadocs, Nuxt and mdsvex share.
import {cpSync} from 'node:fs'
import path from 'node:path'
import {expect} from 'vitest'
import {headingFinder, repeatedIds, textOf} from './dom.js'
import {select} from './pipelines.js'
import {projectFolder, shell, tarball} from './projects.js'

export const ourSyntax = /\[\[toc|\[!?toc\]|\[#|\{[#:]/i

export async function installSite(name, packages = [], folder = projectFolder(name)) {
  cpSync(path.join(import.meta.dirname, '../e2e/sites', name), folder, {recursive: true})
  await shell(folder, 'npm', 'install', '--no-audit', '--no-fund', tarball, ...packages)
  return folder
}

/** Run a script of the site, which reads the import and its options from `SETUP`. */
export function runScript(folder, script, setup) {
  return shell(folder, 'env', `SETUP=${JSON.stringify(setup)}`, 'npm', 'run', '--silent', script)
}

/** Each link as the id that it names and its label. */
export function linksOf(selector, tree) {
  return select(selector, tree).map((link) => [
    decodeURIComponent(link.properties.href.replace(/.*#/, '')),
    textOf(link).trim(),
  ])
}

/** The entries of `guide`, the page that each site has. */
export const guide = [
  ['install', 'Install'],
  ['on-linux', 'On Linux'],
  ['install-1', 'Install'],
  ['q--a-', 'Q & A 🚀'],
  ['arrayt-and-a', 'Array<T> and {a}'],
  ['start', 'Use'],
  ['notes', 'Notes'],
  ['in-a-callout', 'In a callout'],
  ['in-a-tab', 'In a tab'],
]

/** The entries of `twice`, a page that uses one partial two times. */
export const twice = [
  ['from-the-partial', 'From the partial'],
  ['a--b', 'A < B'],
  ['from-the-partial-1', 'From the partial'],
]

/** The page has one list, which agrees with the sidebar, and every link of both lands. */
export function expectAgreement({tree, sidebar}, expected) {
  expect(select('nav[data-toc]', tree)).toHaveLength(1)
  expect(linksOf('nav[data-toc] a', tree)).toEqual(expected)
  expect(sidebar).toEqual(expected)
  const ids = select('[id]', tree).map(({properties}) => properties.id)
  expect(linksOf('a[href^="#"]', tree).filter(([id]) => !ids.includes(id))).toEqual([])
  expect([...repeatedIds(tree).keys()]).toEqual([])
  expect(textOf(tree)).not.toMatch(ourSyntax)
}

export function expectGuide(page, expected = guide) {
  expectAgreement(page, expected)
  const headingAt = headingFinder(page.tree)
  for (const [id, label] of expected) expect(textOf(headingAt(`#${id}`))).toContain(label)
  expect(textOf(headingAt('#thanks'))).toMatch(/^Thanks\u200B?$/)
  expect(select('nav[data-toc] code', page.tree)).toHaveLength(2)
}

export function expectOff({tree, sidebar}) {
  expect(select('nav[data-toc], a.anchor', tree)).toEqual([])
  expect(sidebar).toEqual([])
  expect(select('h2#still-has-an-id', tree)).toHaveLength(1)
  expect(textOf(tree)).not.toMatch(ourSyntax)
}
