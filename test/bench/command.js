// The whole command, start-up included, with `--write` on fresh copies.
import {spawnSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {manualPages, manuals} from '../corpus/pages.js'
import {median, printTable} from './measure.js'
import {guide} from './subjects.js'

const bin = path.join(import.meta.dirname, '../../dist/cli/bin.js')
const reportMemory = `data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))`

function runOnce(pages, flags) {
  const folder = mkdtempSync(path.join(tmpdir(), 'toc-bench-'))
  for (const [index, html] of pages.entries())
    writeFileSync(path.join(folder, `${index}.html`), html)
  const start = performance.now()
  const {status, stdout, stderr} = spawnSync(process.execPath, [
    '--import',
    reportMemory,
    bin,
    '--write',
    ...flags,
    folder,
  ])
  const seconds = (performance.now() - start) / 1000
  rmSync(folder, {recursive: true})
  if (status !== 0) throw new Error(String(stderr))
  return {seconds, mebibytes: Number(String(stdout).trim().split('\n').at(-1)) / 1024}
}

function rowsFor(site, pages) {
  return [['--jobs', '1'], []].map((flags) => {
    const runs = [1, 2, 3].map(() => runOnce(pages, flags))
    const seconds = median(runs.map((run) => run.seconds))
    return {
      site: `${site} ${flags.join(' ')}`,
      seconds,
      'pages a second': pages.length / seconds,
      'peak MiB': median(runs.map((run) => run.mebibytes)),
    }
  })
}

printTable('Command', [
  ...manuals.flatMap((name) =>
    rowsFor(
      name,
      manualPages(name).map(({html}) => html),
    ),
  ),
  ...[1000, 10_000].flatMap((count) => rowsFor(`${count} pages`, Array(count).fill(guide(60)))),
])
