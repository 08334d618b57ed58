import {spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {onTestFinished} from 'vitest'

export const bin = path.join(import.meta.dirname, '../../dist/cli/bin.js')

/** A temporary folder with these files, and the command to run in it. */
export function site(files = {}) {
  const cwd = mkdtempSync(path.join(tmpdir(), 'toc-site-'))
  onTestFinished(() => rmSync(cwd, {recursive: true, force: true}))
  const at = (name) => path.join(cwd, name)
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(at(name)), {recursive: true})
    writeFileSync(at(name), content)
  }
  const run = (args, {input = '', nodeFlags = [], env, timeout = 120_000} = {}) => {
    const words = typeof args === 'string' ? args.split(' ').filter(Boolean) : args
    const {status, stdout, stderr} = spawnSync(process.execPath, [...nodeFlags, bin, ...words], {
      cwd,
      input,
      timeout,
      // The command puts off the usual signal until its work in hand is done.
      killSignal: 'SIGKILL',
      maxBuffer: 2 ** 30,
      env: {...process.env, GITHUB_ACTIONS: undefined, ...env},
    })
    return {status, bytes: stdout, stdout: String(stdout), stderr: String(stderr)}
  }
  return {cwd, at, run, read: (name) => readFileSync(at(name), 'utf8')}
}

/** The errors that the command printed, but for the expected ones. */
export function errorsBesides(expected, stderr) {
  return stderr.split('\n').filter((line) => line.includes(': error: ') && !expected.test(line))
}
