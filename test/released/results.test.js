// The groups share this file, because only all of them together show an exception to be needless.
import {expect, test} from 'vitest'
import {commandCases} from './cases/command.js'
import {corpusCases} from './cases/corpus.js'
import {exportCases} from './cases/exports.js'
import {fixtureCases, generatedCases, optionCases} from './cases/pages.js'
import {liquidCases, presetCases} from './cases/presets.js'
import {faultOf, needlessExceptions} from './compare.js'

const groups = {
  exports: exportCases,
  fixtures: fixtureCases,
  options: optionCases,
  'generated pages': generatedCases,
  presets: presetCases,
  Liquid: liquidCases,
  'the command': commandCases,
  'the corpus': corpusCases,
}
const diffsShown = 3
let groupsRun = 0

test.each(Object.keys(groups))('%s: as released', async (group) => {
  const cases = groups[group]()
  const faults = []
  for (const testCase of cases) {
    const fault = await faultOf(testCase)
    if (!fault) continue
    const {name, route, input = '', options = {}} = testCase
    const title = `'${name}' (${route}) ${fault.problem}`
    if (faults.push(title) > diffsShown) continue
    const message = `${title}\n${JSON.stringify(options)}\n${input.slice(0, 1500)}\n`
    expect.soft(fault.actual, message).toStrictEqual(fault.expected)
  }
  groupsRun++
  expect(cases.length).toBeGreaterThan(0)
  if (faults.length > 0) {
    throw new Error(
      `Mend these, or list them in test/released/exceptions.js:\n${faults.join('\n')}`,
    )
  }
})

test('every exception is needed', ({skip}) => {
  skip(groupsRun < Object.keys(groups).length, 'not every group has run')
  expect(needlessExceptions()).toEqual([])
})
