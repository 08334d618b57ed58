// Builds a released commit once, outside the checkout, with its own locked dependencies.
import {execFileSync, spawnSync} from 'node:child_process'
import {existsSync, mkdirSync, mkdtempSync, renameSync, rmSync} from 'node:fs'
import path from 'node:path'
import {manualFolder, manuals} from '../corpus/pages.js'
import {releases, rootsOf} from './releases.js'

function archive(commit, cwd) {
  const git = (...args) =>
    execFileSync('git', args, {cwd, stdio: 'pipe', maxBuffer: Number.POSITIVE_INFINITY})
  const hasCommit = () => spawnSync('git', ['cat-file', '-e', commit], {cwd}).status === 0
  try {
    // `--depth` would make a whole clone shallow.
    const isShallow = String(git('rev-parse', '--is-shallow-repository')).trim() === 'true'
    if (isShallow && !hasCommit()) git('fetch', '--depth=1', 'origin', commit)
    return git('archive', commit)
  } catch (cause) {
    const advice = 'Run this in a clone that holds it; in a shallow one, `git fetch --unshallow`.'
    throw new Error(`Could not get the released commit ${commit} from git. ${advice}`, {cause})
  }
}

function build(version) {
  const roots = rootsOf(version)
  if (existsSync(roots.released)) return
  const input = archive(releases[version].commit, roots.today)
  mkdirSync(path.dirname(roots.released), {recursive: true})
  // Only a finished build gets the name, so a run that is cut short spoils no later one.
  const cwd = mkdtempSync(`${roots.released}-`)
  try {
    execFileSync('tar', ['-x'], {cwd, input})
    execFileSync('npm', ['run', 'setup'], {cwd, stdio: 'inherit'})
    if (!existsSync(roots.released)) renameSync(cwd, roots.released)
  } finally {
    rmSync(cwd, {recursive: true, force: true})
  }
}

export default function setup(project) {
  build(project.getProvidedContext().release)
  // The releases are compared side by side, and would race to download these.
  for (const manual of manuals) manualFolder(manual)
}
