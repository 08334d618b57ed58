// Runs a case on both builds, and says what is wrong.
import {differences, shorten, showDifference} from './differences.js'
import {released, today} from './kits.js'

const differencesShown = 4

function describe({name, route, input, options}, problems, details = []) {
  const title = `'${name}' (${route}) ${problems.filter(Boolean).join(', and ')}`
  const given = [
    options && `  options: ${shorten(JSON.stringify(options), 300)}`,
    input && `  input: ${shorten(input, 600)}`,
  ]
  return {name, title, text: [title, ...given, ...details].filter(Boolean).join('\n')}
}

/**
 * A case has a `name`, a `route` and `observe(kit)`. It may have a `layout`; `expected()`, where the
 * release's result is known already; and `breach(result)`, for a fault that no exception excuses.
 */
export async function faultOf(testCase, excuses) {
  const {observe, breach, layout = 'umbrella', expected} = testCase
  const attempt = async () => observe(today[layout])
  const [before, after] = await Promise.all([
    expected ? expected() : observe(released[layout]),
    attempt().catch((error) => ({thrown: String(error?.stack ?? error)})),
  ])
  if (after.thrown) return describe(testCase, ['throws'], [`  ${shorten(after.thrown, 600)}`])

  const left = excuses.sift({...testCase, before, after}, differences(before, after))
  const parts = [...new Set(left.differences.map(({part}) => `'${part}'`))]
  const problems = [
    parts.length > 0 && `changes ${parts.join(', ')}`,
    left.lost.length > 0 && `loses ${shorten(`#${left.lost.join(' #')}`, 200)}`,
    breach?.(after),
  ]
  if (!problems.some(Boolean)) return undefined
  const details = left.differences.slice(0, differencesShown).map(showDifference)
  return describe(testCase, problems, details)
}
