// The groups share this file, because only all of them together show an exception to be needless.
import {mkdirSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {isDeepStrictEqual} from 'node:util'
import {expect, test} from 'vitest'
import {commandCases} from './cases/command.js'
import {corpusCases} from './cases/corpus.js'
import {exportCases, releasedExports, releasedResult} from './cases/exports.js'
import {fixtureCases, generatedCases, optionCases} from './cases/pages.js'
import {liquidCases, presetCases} from './cases/presets.js'
import {faultOf} from './compare.js'
import {exceptions} from './exceptions.js'
import {createExcuses} from './excuses.js'
import {released} from './kits.js'
import {release, roots} from './release.js'

const groups = {
  exports: exportCases,
  fixtures: fixtureCases,
  options: optionCases,
  generated: generatedCases,
  presets: presetCases,
  liquid: liquidCases,
  command: commandCases,
  corpus: corpusCases,
}
const excuses = createExcuses(exceptions, release.version)
let groupsRun = 0

/** The first few faults in full, and a line for some more. The routes of a case mostly agree. */
function summary(faults, file) {
  const firsts = [...new Map(faults.toReversed().map((it) => [it.name, it])).values()].reverse()
  return [
    `${firsts.length} cases differ from ${release.version}. Mend them, or list each corrected result in ` +
      `test/released/exceptions.js. ${file} has them all.`,
    ...firsts.slice(0, 3).map(({text}) => `\n${text}\n`),
    ...firsts.slice(3, 20).map(({title}) => title),
  ].join('\n')
}

test.each(Object.keys(groups))('%s: as released', async (group) => {
  const cases = groups[group]()
  expect(cases.length).toBeGreaterThan(0)
  const faults = []
  for (const testCase of cases) {
    const fault = await faultOf({...testCase, group}, excuses)
    if (fault) faults.push(fault)
  }
  groupsRun++

  const file = path.join(roots.today, 'out/released', release.version, `${group}.txt`)
  rmSync(file, {force: true})
  if (faults.length === 0) return
  mkdirSync(path.dirname(file), {recursive: true})
  writeFileSync(file, faults.map(({text}) => `${text}\n`).join('\n'))
  throw new Error(summary(faults, path.relative(roots.today, file)))
})

test('every exception is needed, and narrow', ({skip}) => {
  skip(groupsRun < Object.keys(groups).length, 'not every group has run')
  expect(excuses.faults()).toEqual([])
})

test('every call would notice an export that does nothing', async () => {
  const blind = []
  for (const entry of releasedExports.filter(({layout, call}) => call && layout === 'umbrella')) {
    const attempt = async () => ({value: await entry.call(() => {}, released.umbrella)})
    const idle = await attempt().catch((error) => error)
    if (isDeepStrictEqual(idle, await releasedResult(entry))) blind.push(entry.key)
  }
  expect(blind).toEqual([])
})
