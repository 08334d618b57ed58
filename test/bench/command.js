// The whole command, start-up included, on fresh copies.
import {spawnSync} from 'node:child_process'
import {existsSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {manualPages, manuals} from '../corpus/pages.js'
import {median, printTable} from './measure.js'
import {guide} from './subjects.js'

const bin = path.join(import.meta.dirname, '../../dist/cli/bin.js')
const reportMemory = `data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))`

function runOnce(pages, flags) {
  const folder = mkdtempSync(path.join(tmpdir(), 'toc-bench-'))
  for (const [index, {name = `${index}.html`, html}] of pages.entries()) {
    const file = path.join(folder, name)
    writeFileSync(existsSync(file) ? path.join(folder, `${index}-${name}`) : file, html)
  }
  const start = performance.now()
  const {status, stdout, stderr} = spawnSync(process.execPath, [
    '--import',
    reportMemory,
    bin,
    ...flags,
    folder,
  ])
  const seconds = (performance.now() - start) / 1000
  rmSync(folder, {recursive: true})
  // The manuals have dead links.
  if (status !== 0 && !/\d+ dead link/.test(stderr)) throw new Error(String(stderr))
  return {seconds, mebibytes: Number(String(stdout).trim().split('\n').at(-1)) / 1024}
}

const writes = ['--write --jobs 1', '--write']

function rowsFor(site, pages, calls) {
  return calls.map((call) => {
    const runs = [1, 2, 3].map(() => runOnce(pages, call.split(' ')))
    const seconds = median(runs.map((run) => run.seconds))
    return {
      site: `${site} ${call}`,
      seconds,
      'pages a second': pages.length / seconds,
      'peak MiB': median(runs.map((run) => run.mebibytes)),
    }
  })
}

printTable('Command', [
  ...manuals.flatMap((name) =>
    rowsFor(name, manualPages(name), ['--write', '--write --at auto', '--check-links']),
  ),
  ...[1000, 10_000].flatMap((count) =>
    rowsFor(`${count} pages`, Array(count).fill({html: guide(60)}), writes),
  ),
])
