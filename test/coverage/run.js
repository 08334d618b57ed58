// The unit tests, with coverage. Vitest's own misses the command, which runs in child processes.
import {spawnSync} from 'node:child_process'
import {existsSync, readFileSync, rmSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {CoverageReport} from 'monocart-coverage-reports'

const built = `${pathToFileURL('dist')}/`
const mapOf = (url) => `${fileURLToPath(url)}.map`
const counts = path.resolve('coverage/v8')

rmSync('coverage', {recursive: true, force: true})
const {status} = spawnSync(
  process.execPath,
  ['node_modules/vitest/vitest.mjs', 'run', '--project', 'unit', ...process.argv.slice(2)],
  {stdio: 'inherit', env: {...process.env, NODE_V8_COVERAGE: counts}},
)
if (status !== 0) process.exit(status ?? 1)

const report = new CoverageReport({
  name: 'Coverage by the unit tests. `test:e2e` has the client and the real hosts',
  outputDir: 'coverage/report',
  reports: [['console-summary', {metrics: ['lines', 'branches', 'functions']}], 'v8'],
  // The client and the files that only re-export have no map.
  entryFilter: ({url}) => url.startsWith(built) && existsSync(mapOf(url)),
  onEntry(entry) {
    entry.sourceMap = JSON.parse(readFileSync(mapOf(entry.url), 'utf8'))
  },
})
await report.addFromDir(counts)
await report.generate()
rmSync(counts, {recursive: true})
console.log('Line by line: coverage/report/index.html')
