// The ends of each host's range of versions, as the manual states them.
import {readFileSync} from 'node:fs'

const page = readFileSync(new URL('../../docs/hosts/versions.md', import.meta.url), 'utf8')
const row = /^\| \[(?<host>.+?)\].*?\| `(?<name>.+?)` \| `(?<oldest>.+?)` \| `(?<newest>.+?)` \|/gm

export const ranges = [...page.matchAll(row)].map(({groups}) => ({...groups}))

function rangeOf(name) {
  const range = ranges.find((range) => range.name === name)
  if (!range) throw new Error(`docs/hosts/versions.md has no row for ${name}`)
  return range
}

/** `name@version`, for `npm install`. */
export const oldest = (name) => `${name}@${rangeOf(name).oldest}`
export const newest = (name) => `${name}@${rangeOf(name).newest}`
