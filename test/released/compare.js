// Runs a case on both builds, and holds a difference against the exceptions.
import {isDeepStrictEqual} from 'node:util'
import {elementsOf, headingFinder} from '../support/dom.js'
import {parse} from '../support/pipelines.js'
import {exceptions} from './exceptions.js'
import {released, today} from './kits.js'

/** One for each name of an exception, so that each must earn its place. */
const excuses = exceptions.flatMap((exception) => {
  const {reason, names, when} = exception
  if (!reason || !names === !when) {
    throw new Error(`An exception needs a reason, and names or when: ${JSON.stringify(exception)}`)
  }
  if (when) return [{exception, label: reason, covers: when}]
  return names.map((name) => ({
    exception,
    label: `${reason}: ${name}`,
    covers: (testCase) => testCase.name === name,
  }))
})
const needed = new Set()

export const needlessExceptions = () => [
  ...excuses.filter((excuse) => !needed.has(excuse)).map(({label}) => label),
  ...exceptions
    .filter((exception) => exception.wrongIds && !needed.has(exception))
    .map(({reason}) => `${reason}: wrongIds`),
]

/** For each id that reaches a heading, that heading's place among all headings. */
function landings(html) {
  const tree = parse(html)
  const nodes = elementsOf(tree).map(({node}) => node)
  const headings = nodes.filter(({tagName}) => /^h[1-6]$/.test(tagName))
  const places = new Map(headings.map((heading, place) => [heading, place]))
  const headingAt = headingFinder(tree)
  const ids = nodes.flatMap(({properties}) => properties.id || [])
  const found = ids.map((id) => [id, places.get(headingAt(`#${id}`))])
  return new Map(found.filter(([, place]) => place !== undefined))
}

function lostIds(before, after) {
  const pagesOf = ({html, files}) => ({...files, html})
  return Object.entries(pagesOf(before)).flatMap(([name, old]) => {
    const html = pagesOf(after)[name] ?? ''
    if (!old || old === html) return []
    const now = landings(html)
    return [...landings(old)].filter(([id, place]) => now.get(id) !== place).map(([id]) => id)
  })
}

function isWrong(id, {exception}) {
  const {wrongIds = []} = exception
  const matches = Array.isArray(wrongIds) ? wrongIds.includes(id) : wrongIds(id)
  if (matches) needed.add(exception)
  return matches
}

/**
 * A case has a `name`, a `route` and `observe(kit)`. It may have a `layout`, and `promise(result)`,
 * which gives `{actual, expected}` for something that no exception excuses.
 * Gives what is wrong, if anything.
 */
export async function faultOf(testCase) {
  const {observe, promise, layout = 'umbrella'} = testCase
  const attempt = async () => observe(today[layout])
  const [before, after] = await Promise.all([
    observe(released[layout]),
    attempt().catch((error) => ({thrown: error.stack})),
  ])
  if (after.thrown) return {problem: 'throws', actual: after.thrown, expected: 'no error'}

  const kept = promise?.(after)
  if (kept && !isDeepStrictEqual(kept.actual, kept.expected)) return kept
  if (isDeepStrictEqual(after, before)) return undefined

  const covering = excuses.filter(({covers}) => covers(testCase))
  for (const excuse of covering) needed.add(excuse)
  const lost = lostIds(before, after).filter(
    (id) => covering.filter((excuse) => isWrong(id, excuse)).length === 0,
  )
  if (covering.length === 0) {
    const problem = lost.length > 0 ? `differs, and loses #${lost.join(' #')}` : 'differs'
    return {problem, actual: after, expected: before}
  }
  return lost.length > 0 ? {problem: 'loses ids', actual: lost, expected: []} : undefined
}
