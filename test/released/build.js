// Builds the released commit once, outside the checkout, with its own locked dependencies.
import {execFileSync, spawnSync} from 'node:child_process'
import {existsSync, mkdirSync, mkdtempSync, renameSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'

const commit = 'a08e007668653e28b47000c3b415192eeffe7daa'

const cache = process.env.TOC_RELEASED ?? path.join(tmpdir(), 'rehype-toc-kit-released')

export const roots = {
  released: path.resolve(cache, commit),
  today: path.join(import.meta.dirname, '../..'),
}

const git = (...args) =>
  execFileSync('git', args, {cwd: roots.today, stdio: 'pipe', maxBuffer: Number.POSITIVE_INFINITY})

function hasCommit() {
  return spawnSync('git', ['cat-file', '-e', commit], {cwd: roots.today}).status === 0
}

function archive() {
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

export default function setup() {
  if (existsSync(roots.released)) return
  const input = archive()
  mkdirSync(cache, {recursive: true})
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
