// Where two results differ, each difference under the part that an exception can name.
import {inspect, isDeepStrictEqual} from 'node:util'
import {lostIds} from './landings.js'

export const parts = ['list', 'place', 'page', 'entries', 'warnings', 'status', 'value']

const partsByKey = new Map([
  ['toc', 'entries'],
  ['warnings', 'warnings'],
  ['status', 'status'],
])

const nav = /(<nav\b[^>]*\sdata-toc[\s=>].*?<\/nav>)/s

function split(html) {
  const pieces = html.split(nav)
  return {
    page: pieces.filter((_, index) => index % 2 === 0).join(''),
    list: pieces.filter((_, index) => index % 2 === 1),
    place: pieces.map((piece, index) => (index % 2 === 0 ? piece : '<LIST>')).join(''),
  }
}

function inHtml(before, after, path) {
  const [old, now] = [split(before), split(after)]
  const canMove = old.page === now.page && old.list.length === now.list.length
  const lost = lostIds(before, after)
  return ['page', 'list', ...(canMove ? ['place'] : [])]
    .filter((part) => !isDeepStrictEqual(old[part], now[part]))
    .map((part) => ({part, path, before: String(old[part]), after: String(now[part]), lost}))
}

const isPlain = (value) => Array.isArray(value) || value?.constructor === Object
const print = (value) => inspect(value, {depth: null, maxArrayLength: null, maxStringLength: null})

/** Each is `{part, path, before, after, lost}`: two texts, and the ids that no longer land. */
export function differences(before, after, path = []) {
  if (isDeepStrictEqual(before, after)) return []
  const part = partsByKey.get(path.at(-1))
  const isPage = path.at(-1) === 'html' || path.at(-2) === 'files'
  if (isPage && typeof before === 'string' && typeof after === 'string') {
    return inHtml(before, after, path)
  }
  if (!part && isPlain(before) && isPlain(after)) {
    const keys = new Set([...Object.keys(before), ...Object.keys(after)])
    const inner = [...keys].flatMap((key) => differences(before[key], after[key], [...path, key]))
    if (inner.length > 0) return inner
  }
  return [{part: part ?? 'value', path, before: print(before), after: print(after), lost: []}]
}

export function shorten(text, most) {
  const line = text.replace(/\r/g, '\\r').replace(/\n\s*/g, '⏎')
  return line.length > most ? `${line.slice(0, most)}…` : line
}

/** Both texts, from a little before their first difference to a little after their last. */
export function showDifference({part, path, before, after}) {
  const context = 50
  const most = Math.min(before.length, after.length)
  let start = 0
  while (start < most && before[start] === after[start]) start++
  let end = 1
  while (start + end <= most && before.at(-end) === after.at(-end)) end++
  const cut = (text) =>
    shorten(text.slice(Math.max(start - context, 0), text.length - end + context), 300)
  return `  ${part}, at ${path.join('.')}\n    released: ${cut(before)}\n    today:    ${cut(after)}`
}
