import {type Dirent, lstatSync, readdirSync, realpathSync, rmSync, statSync} from 'node:fs'
import path from 'node:path'
import {type Problem, toProblem, UsageError} from '../io/errors.js'
import {htmlName, isInside, kindOf} from '../io/paths.js'
import {isLeftOver} from '../io/write-file.js'
import type {Job} from '../job/job.js'
import {namesIn, splitPattern, toMatcher} from './patterns.js'

export interface Site {
  /** The folder that holds everything given. */
  root: string
  /** Only files were given, so `root` may not be the top of the site. */
  isGuessed: boolean
  files: string[]
  /** Pages that were found, and are to stay as they are. */
  excluded: string[]
}

const skippedFolders = new Set(['.git', 'node_modules'])

export function findPages(
  inputs: string[],
  exclusions: string[],
  job: Job,
  report: (file: string, problem: Problem) => void,
): Site {
  const files = new Map<string, string>()
  const folders: string[] = []
  let isGuessed = true

  for (const input of inputs) {
    try {
      const stats = statSync(input, {throwIfNoEntry: false})
      const {base, glob} = stats ? {base: input, glob: ''} : splitPattern(input)
      if (!glob && !stats?.isDirectory()) {
        files.set(stats?.isFile() === false ? input : realpathSync(input), input)
        folders.push(path.dirname(input))
        continue
      }
      const folder = base || '.'
      const real = realpathSync(folder)
      const pages = pagesIn(folder, real, job, report)
      const found = glob ? pages.filter(toMatcher([glob], namesIn(pages))) : pages
      if (found.length === 0)
        throw new Error('No HTML page is there: build the site first, or check the path')
      for (const file of found) files.set(path.join(real, file), path.join(folder, file))
      folders.push(folder)
      isGuessed = false
    } catch (error) {
      report(input, toProblem(error))
    }
  }

  let root = path.resolve(folders[0] ?? '.')
  for (const folder of folders) {
    while (!isInside(root, folder) && root !== path.dirname(root)) root = path.dirname(root)
  }
  const found = [...files.values()]
  const excluded = new Set<string>()
  for (const pattern of exclusions) {
    const matching = excludedBy(pattern, new Set(['.', root, ...(isGuessed ? [] : folders)]), found)
    for (const file of matching) excluded.add(file)
    const reason =
      "No page matches this, so it excludes nothing: give a path from the site's folder, or start it with **/"
    if (matching.length === 0 && found.length > 0) report(pattern, {severity: 'warning', reason})
  }
  return {
    root,
    isGuessed,
    files: found.filter((file) => !excluded.has(file)),
    excluded: [...excluded],
  }
}

/** A shell gives an unquoted glob's first match to `--exclude`, and the rest as pages to edit. */
export function refuseExpandedGlob(inputs: string[], exclusions: string[]): void {
  const expanded = exclusions.filter(kindOf)
  const folders = inputs.filter((input) => expanded.some((name) => isInside(input, name)))
  // To name what is in a folder anyway has no other purpose, unless it is a link.
  const stray = inputs.find(
    (input) =>
      folders.some((folder) => isInside(folder, input) && !isInside(input, folder)) &&
      lstatSync(input, {throwIfNoEntry: false})?.isSymbolicLink() === false,
  )
  if (stray === undefined) return
  throw new UsageError(`${stray} would be edited: put the glob of --exclude in quotes`)
}

/** A pattern names pages or folders, as a glob or to the letter, from any of `starts`. */
function excludedBy(pattern: string, starts: Set<string>, files: string[]): string[] {
  const names = namesIn(files)
  const byBase = new Map<string, (file: string) => boolean>()
  for (const start of starts) {
    const {base, glob} = splitPattern(pattern, start)
    const trimmed = glob.replace(/\/$/, '')
    const matches = glob ? toMatcher([trimmed, `${trimmed}/**/*`], names) : () => true
    byBase.set(path.resolve(start, base), matches)
  }
  return files.filter((file) =>
    pathsTo(file).some((base) => byBase.get(base)?.(path.relative(base, file))),
  )
}

/** A file, and each folder above it. */
function pathsTo(file: string): string[] {
  const paths: string[] = []
  for (let at = path.resolve(file); at !== paths.at(-1); at = path.dirname(at)) paths.push(at)
  return paths
}

/** Paths from `folder`. Symbolic links are not followed: what they reach inside is found anyway. */
function pagesIn(
  folder: string,
  real: string,
  job: Job,
  report: (file: string, problem: Problem) => void,
): string[] {
  const pages: string[] = []
  const pending = ['']
  const outDir = job.outDir && path.resolve(job.outDir)

  const visit = (entry: Dirent, relative: string): void => {
    const file = path.join(folder, relative)
    if (entry.isDirectory()) {
      if (!skippedFolders.has(entry.name) && path.resolve(file) !== outDir) pending.push(relative)
    } else if (entry.isSymbolicLink()) {
      if (!leadsOut(file, real)) return
      const reason =
        'This link leads out of the folder, so it is not followed: name it to include it'
      report(file, {severity: 'warning', reason})
    } else if (entry.isFile() && htmlName.test(entry.name)) {
      pages.push(relative)
    } else if (job.write && isLeftOver(entry.name)) {
      rmSync(file, {force: true})
    }
  }

  for (let current = pending.pop(); current !== undefined; current = pending.pop()) {
    try {
      for (const entry of readdirSync(path.join(folder, current), {withFileTypes: true})) {
        visit(entry, path.join(current, entry.name))
      }
    } catch (error) {
      report(path.join(folder, current), toProblem(error))
    }
  }
  return pages.sort()
}

function leadsOut(link: string, folder: string): boolean {
  try {
    const mayHoldPages = htmlName.test(link) || statSync(link).isDirectory()
    return mayHoldPages && !isInside(folder, realpathSync(link))
  } catch {
    // It leads nowhere.
    return false
  }
}
