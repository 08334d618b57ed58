// Holds differences against the exceptions, and the exceptions against the differences.
import {parts} from './differences.js'
import {releases} from './releases.js'

/** A `when` is too wide if it covers more cases than this for each one that it excuses. */
const mostCoveredPerExcused = 20

function checkShape({reason, releases: versions, changes, names, when, wrongIds, ...rest}) {
  const hasParts = changes?.length > 0 && changes.every((part) => parts.includes(part))
  const hasVersions = versions?.length > 0 && versions.every((version) => version in releases)
  if (reason && hasVersions && hasParts && !names !== !when && Object.keys(rest).length === 0)
    return
  throw new Error(
    `The exception '${reason}' needs a \`reason\`, \`releases\` (some of ${Object.keys(releases).join(', ')}), ` +
      `\`changes\` (some of ${parts.join(', ')}), and ` +
      'either `names` or `when`. Its only other key is `wrongIds`.',
  )
}

export function createExcuses(exceptions, version) {
  for (const exception of exceptions) checkShape(exception)
  const concerned = exceptions.filter((exception) => exception.releases.includes(version))
  const records = concerned.map((exception) => {
    const {changes, names = [], wrongIds = []} = exception
    const ids = Array.isArray(wrongIds) ? wrongIds : ['wrongIds']
    return {...exception, unused: new Set([...changes, ...names, ...ids]), covered: 0, excused: 0}
  })

  function excusesId({wrongIds = [], unused}, id) {
    const isList = Array.isArray(wrongIds)
    const isWrong = isList ? wrongIds.includes(id) : wrongIds(id)
    if (isWrong) unused.delete(isList ? id : 'wrongIds')
    return isWrong
  }

  return {
    /** The differences and lost ids of a case that no exception excuses. */
    sift(testCase, found) {
      const covering = records.filter(
        ({names, when}) => names?.includes(testCase.name) ?? when(testCase),
      )
      for (const record of covering) {
        const excused = found.filter(({part}) => record.changes.includes(part))
        record.covered++
        if (excused.length === 0) continue
        record.excused++
        record.unused.delete(testCase.name)
        for (const {part} of excused) record.unused.delete(part)
      }
      return {
        differences: found.filter(({part}) => !covering.some((it) => it.changes.includes(part))),
        lost: [...new Set(found.flatMap(({lost}) => lost))].filter(
          (id) => covering.filter((record) => excusesId(record, id)).length === 0,
        ),
      }
    },

    /** What is wrong with the exceptions, once every case has been sifted. */
    faults: () =>
      records.flatMap(({reason, when, unused, covered, excused}) => {
        if (excused === 0) return `'${reason}' excuses nothing of ${version}: remove it`
        if (when && covered > excused * mostCoveredPerExcused) {
          return `'${reason}' covers ${covered} cases, but only ${excused} differ: narrow its \`when\``
        }
        return [...unused].map((word) => `'${reason}' does not need '${word}': remove that`)
      }),
  }
}
