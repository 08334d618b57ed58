// A run over files, folders and globs.

import path from 'node:path'
import type {Flags} from './arguments.js'
import {LinkChecker} from './check-links.js'
import {copyPath} from './edit-page.js'
import {editSite} from './edit-site.js'
import {toProblem, UsageError} from './errors.js'
import {findPages, type Site} from './find-pages.js'
import {type Job, writes} from './job.js'
import {OutlineIndex} from './outline-index.js'
import {readFileWithin} from './read-page.js'
import {count, type Terminal} from './terminal.js'

export const wouldChange = {
  severity: 'error',
  reason: 'This page would change: run with --write',
} as const

export async function runSite(
  inputs: string[],
  flags: Flags,
  job: Job,
  terminal: Terminal,
): Promise<void> {
  const site = findPages(inputs, job, (file, problem) => terminal.report(file, problem))
  if (job.outDir && path.resolve(job.outDir) === site.root && site.files.length > 0) {
    throw new UsageError('--out-dir is the folder of the pages: use --write, or name another')
  }

  const summary: string[] = []
  const failed = new Set<string>()
  if (writes(job) || job.json || flags.check) {
    const changed = await editPages(site, flags, job, terminal, failed)
    if (terminal.isClosed && !writes(job)) return
    summary.push(`${changed} ${writes(job) ? 'changed' : 'would change'}`)
  }
  if (flags['check-links']) {
    const {outDir} = job
    const files = site.files
      .filter((file) => !failed.has(file))
      .map((file) => (outDir ? copyPath(file, site.root, outDir) : file))
    const root = outDir ? path.resolve(outDir) : site.root
    summary.push(checkLinks({...site, root, files}, flags, job, terminal))
  }
  if (terminal.warnings > 0) summary.push(count(terminal.warnings, 'warning'))
  if (terminal.errors > 0) summary.push(count(terminal.errors, 'error'))
  terminal.say(
    `${count(site.files.length, 'page')}: ${summary.join(', ')} (${process.uptime().toFixed(1)} s)`,
  )
}

async function editPages(
  site: Site,
  flags: Flags,
  job: Job,
  terminal: Terminal,
  failed: Set<string>,
): Promise<number> {
  const index = job.json ? new OutlineIndex(terminal) : undefined
  let done = 0
  let changed = 0
  const signals = holdSignals()
  for await (const {file, isChanged, problems, json} of editSite(site, job)) {
    for (const problem of problems) terminal.report(file, problem)
    if (problems.some(({severity}) => severity === 'error')) failed.add(file)
    if (isChanged) changed++
    if (isChanged && flags.check) terminal.report(file, wouldChange)
    if (json) await index?.add(path.relative(site.root, file).replaceAll(path.sep, '/'), json)
    if (signals.received || (terminal.isClosed && !writes(job))) break
    terminal.progress('Read', ++done, site.files.length)
  }
  signals.release()
  await index?.end()
  return changed
}

/** Put off Ctrl-C until the writes in hand are done, so that no temporary file stays behind. */
function holdSignals(): {received: NodeJS.Signals | undefined; release(): void} {
  const names = ['SIGINT', 'SIGTERM'] as const
  const note = (signal: NodeJS.Signals): void => {
    held.received = signal
  }
  const held = {
    received: undefined as NodeJS.Signals | undefined,
    release(): void {
      for (const name of names) process.off(name, note)
      if (held.received) process.kill(process.pid, held.received)
    },
  }
  for (const name of names) process.once(name, note)
  return held
}

function checkLinks(site: Site, flags: Flags, job: Job, terminal: Terminal): string {
  const checker = new LinkChecker(site, job, flags.base)
  let dead = 0
  for (const [index, file] of site.files.entries()) {
    try {
      for (const problem of checker.check(readFileWithin(file, job.maxBytes), file)) {
        terminal.report(file, problem)
        dead++
      }
    } catch (error) {
      terminal.report(file, toProblem(error))
    }
    terminal.progress('Checked links on', index + 1, site.files.length)
  }
  const unchecked = checker.unchecked > 0 ? `, ${count(checker.unchecked, 'link')} not checked` : ''
  return count(dead, 'dead link') + unchecked
}
