import {cpus} from 'node:os'

export const machine = `Node.js ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`

/**
 * Median milliseconds for each contender. They take turns, so that a slow moment hits all alike.
 * `prepare` makes a fresh input for each turn, and is not timed.
 */
export function race(contenders, prepare, {rounds = 7, warmUps = 2} = {}) {
  const times = Object.keys(contenders).map(() => [])
  for (let round = -warmUps; round < rounds; round++) {
    Object.values(contenders).forEach((contender, index) => {
      const input = prepare()
      // The garbage of `prepare` is not the contender's to collect.
      globalThis.gc({type: 'minor'})
      globalThis.gc({type: 'minor'})
      const start = performance.now()
      contender(input)
      if (round >= 0) times[index].push(performance.now() - start)
    })
  }
  return Object.fromEntries(Object.keys(contenders).map((name, i) => [name, median(times[i])]))
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]
}

export function printTable(title, rows) {
  const cell = (value) => (typeof value === 'number' ? value.toFixed(value < 100 ? 1 : 0) : value)
  const lines = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(cell))]
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)))
  const pad = (text, column) => text[column === 0 ? 'padEnd' : 'padStart'](widths[column])
  console.log(`\n${title}\n${lines.map((line) => line.map(pad).join('  ')).join('\n')}`)
}
