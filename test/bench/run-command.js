// The whole command, start-up included, on fresh copies.
import {spawnSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {median} from './measure.js'

const bin = path.join(import.meta.dirname, '../../dist/cli/bin.js')
// Workers run this too, and they exit first.
const report = `data:text/javascript,process.on('exit', () => console.log(JSON.stringify(process.resourceUsage())))`

function runOnce(files, call) {
  const cwd = mkdtempSync(path.join(tmpdir(), 'toc-bench-'))
  for (const [name, content] of Object.entries(files)) writeFileSync(path.join(cwd, name), content)
  const args = ['--import', report, bin, ...call.split(' '), '.']
  const start = performance.now()
  const {stdout, stderr} = spawnSync(process.execPath, args, {cwd, maxBuffer: 2 ** 30})
  const seconds = (performance.now() - start) / 1000
  rmSync(cwd, {recursive: true})
  const failure = /: error: (?!The link|The published)/.test(stderr)
  if (failure || !/^\d+ pages?: /m.test(stderr)) throw new Error(String(stderr))
  const {userCPUTime, systemCPUTime, maxRSS} = JSON.parse(String(stdout).trim().split('\n').at(-1))
  return {seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, mebibytes: maxRSS / 1024}
}

/** The medians for each `[files, call]`. They take turns, so that a slow moment hits all alike. */
export function raceCommands(contenders, rounds) {
  const turns = Array.from({length: rounds}, () => contenders.map((given) => runOnce(...given)))
  return contenders.map((_, index) => {
    const middle = (key) => [key, median(turns.map((turn) => turn[index][key]))]
    return Object.fromEntries(['seconds', 'cpuSeconds', 'mebibytes'].map(middle))
  })
}

/** A row for each call on one site, with its figures also as multiples of the first call's. */
export function compareCalls(site, files, calls, rounds) {
  const results = raceCommands(
    calls.map((call) => [files, call]),
    rounds,
  )
  const [first] = results
  return results.map(({seconds, cpuSeconds, mebibytes}, index) => ({
    site: `${site} ${calls[index]}`,
    seconds,
    '× time': (seconds / first.seconds).toFixed(2),
    'CPU seconds': cpuSeconds,
    'peak MiB': mebibytes,
    '× memory': (mebibytes / first.mebibytes).toFixed(2),
  }))
}
