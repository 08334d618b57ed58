// Globs, in which the name of a folder or a page that exists is meant to the letter.
import path from 'node:path'
import picomatch from 'picomatch'
import {kindOf, toPosix} from '../io/paths.js'

/** Parentheses with no `|` in them and no sign before them, which do nothing for a glob. */
const plainParentheses = /(?<![!?*+@\\])\(([^()|]*)\)/g

/** Split a pattern into the path that it starts with, and the glob after that, which may be empty. */
export function splitPattern(pattern: string, start = '.'): {base: string; glob: string} {
  const parts = toPosix(pattern).split('/')
  const pathTo = (count: number): string => parts.slice(0, count).join('/')
  const exists = (count: number): boolean =>
    !isWildcard(parts[count - 1]) && kindOf(path.resolve(start, pathTo(count))) !== undefined
  let count = 0
  while (count < parts.length && exists(count + 1)) count++
  const rest = parts.slice(count).join('/')
  // Each scan is right for one half: a glob needs its backslashes, and a path does not.
  const {base} = picomatch.scan(rest, {unescape: true})
  const {glob} = picomatch.scan(rest)
  return {base: count > 0 ? path.join(`${pathTo(count)}/`, base) : base, glob}
}

/** The names of these pages, and of the folders on the way to them. */
export function namesIn(files: string[]): Set<string> {
  return new Set(files.flatMap((file) => file.split(path.sep)))
}

/** Match paths against globs. A part of a glob that is one of `names` is no pattern. */
export function toMatcher(globs: string[], names: Set<string>): (file: string) => boolean {
  const literally = (part: string): string =>
    names.has(part) && !isWildcard(part) ? part.replace(/[!()*+?@[\]{|}]/g, '\\$&') : part
  const readings = globs
    .map((glob) => glob.split('/').map(literally).join('/'))
    .flatMap((glob) => [glob, glob.replace(plainParentheses, '\\($1\\)')])
  const matches = picomatch(readings, {dot: true})
  return (file) => matches(toPosix(file))
}

/** A slip in a shell can make a folder named `*`, which must not change what a glob means. */
function isWildcard(part = ''): boolean {
  return part === '*' || part === '**'
}
