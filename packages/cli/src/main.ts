import {readFileSync, statSync} from 'node:fs'
import {type Flags, help, readArguments} from './arguments.js'
import {LinkChecker} from './check-links.js'
import {editBytes} from './edit-page.js'
import {toProblem, UsageError} from './errors.js'
import {createJob, createTask, type Job, writes} from './job.js'
import {OutlineIndex} from './outline-index.js'
import {readFileWithin, readStandardInput} from './read-page.js'
import {runSite, wouldChange} from './run-site.js'
import {Terminal} from './terminal.js'

/** Run the command, and give its exit code. */
export async function main(args: string[]): Promise<number> {
  const terminal = new Terminal()
  try {
    const {flags, paths} = readArguments(args)
    if (flags.help) await terminal.print(help)
    else if (flags.version) await terminal.print(`${version()}\n`)
    else await run(paths, flags, terminal)
    return terminal.errors > 0 ? 1 : 0
  } catch (error) {
    if (!(error instanceof UsageError)) throw error
    terminal.say(`rehype-toc-kit: ${error.message}\nSee rehype-toc-kit --help.`)
    return 2
  }
}

async function run(paths: string[], flags: Flags, terminal: Terminal): Promise<void> {
  const job = await createJob(flags, (file, reason) =>
    terminal.report(file, {severity: 'warning', reason}),
  )
  const [first = '-'] = paths

  if (first === '-' && paths.length <= 1) {
    if (writes(job))
      throw new UsageError('standard input has no file to write: name the pages or their folder')
    if (paths.length === 0 && process.stdin.isTTY) {
      throw new UsageError('no pages given: name files or a folder, or pipe HTML in')
    }
    return runOne(undefined, flags, job, terminal)
  }
  if (writes(job) || flags.check || flags.json || flags['check-links'])
    return runSite(paths, flags, job, terminal)

  const stats = statSync(first, {throwIfNoEntry: false})
  if (paths.length > 1 || stats?.isDirectory() || (!stats && /[*?[{]/.test(first))) {
    throw new UsageError(
      'only one page can go to standard output: add --write, --out-dir, --check or --json',
    )
  }
  return runOne(first, flags, job, terminal)
}

/** One page, from a file or else from standard input, to standard output. */
async function runOne(
  file: string | undefined,
  flags: Flags,
  job: Job,
  terminal: Terminal,
): Promise<void> {
  const name = file ?? '<stdin>'
  try {
    const input = file ? readFileWithin(file, job.maxBytes) : await readStandardInput(job.maxBytes)
    const {toBytes, problems, isChanged, json} = editBytes(name, input, job, createTask(job))
    if (flags.check && isChanged) problems.push(wouldChange)
    if (flags['check-links']) {
      problems.push(...new LinkChecker({root: '.', isGuessed: true, files: []}, job).check(input))
    }
    for (const problem of problems) terminal.report(name, problem)
    if (json) {
      const index = new OutlineIndex(terminal)
      await index.add('-', json)
      await index.end()
    } else if (!flags.check && !flags['check-links']) {
      await terminal.print(toBytes())
    }
  } catch (error) {
    terminal.report(name, toProblem(error))
  }
}

function version(): string {
  // The code is in `dist/` of its own package, and in `dist/cli/` of the umbrella.
  const folder = import.meta.url.endsWith('/dist/cli/main.js') ? '../..' : '..'
  const manifest = readFileSync(new URL(`${folder}/package.json`, import.meta.url), 'utf8')
  return (JSON.parse(manifest) as {version: string}).version
}
