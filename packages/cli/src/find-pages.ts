import {type Dirent, readdirSync, realpathSync, rmSync, statSync} from 'node:fs'
import path from 'node:path'
import picomatch from 'picomatch'
import {type Problem, toProblem} from './errors.js'
import type {Job} from './job.js'
import {isLeftOver} from './write-file.js'

export interface Site {
  /** The folder that holds everything given. */
  root: string
  /** Only files were given, so `root` may not be the top of the site. */
  isGuessed: boolean
  files: string[]
}

export const htmlName = /\.(x?html?|shtml)$/i
const skippedFolders = new Set(['.git', 'node_modules'])

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file)
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative)
}

export function findPages(
  inputs: string[],
  job: Job,
  report: (file: string, problem: Problem) => void,
): Site {
  const files = new Map<string, string>()
  const folders: string[] = []
  let isGuessed = true

  for (const input of inputs) {
    try {
      const stats = statSync(input, {throwIfNoEntry: false})
      const glob = picomatch.scan(input.replaceAll(path.sep, '/'), {unescape: true})
      if (stats ? !stats.isDirectory() : !glob.isGlob) {
        files.set(stats?.isFile() === false ? input : realpathSync(input), input)
        folders.push(path.dirname(input))
        continue
      }
      const folder = stats ? input : glob.base || '.'
      const matches = stats ? () => true : picomatch(glob.glob, {dot: true})
      const real = realpathSync(folder)
      const found = pagesIn(folder, real, job, report).filter((file) =>
        matches(file.replaceAll(path.sep, '/')),
      )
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
  return {root, isGuessed, files: [...files.values()]}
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
