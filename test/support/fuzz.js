// Seeded nonsense for our parsers. `TOC_SEED` picks other inputs, and `TOC_RUNS` multiplies them.
import {createContext, Script} from 'node:vm'
import {runs} from './generate.js'

const oddCharacters = [...'\0\t\n\f\r\u00A0\u2028\uFEFF\uD800İſ🚀\\%&"\'']

/** The choices for one input. The same seed and number give the same choices. */
function diceFor(seed, number) {
  let state = Math.imul(seed, 0x9e3779b1) + Math.imul(number, 0x85ebca6b)
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0
    const mixed = Math.imul(state ^ (state >>> 16), 0x45d9f3b) >>> 0
    return Math.floor((mixed / 2 ** 32) * limit)
  }
  const pick = (items) => items[below(items.length)]
  const several = (most, make) => Array.from({length: below(most + 1)}, make)

  /** Pieces of a grammar in any order. One is sometimes repeated `longest` times. */
  const jumble = (pieces, most, longest = 3000) => {
    const parts = several(most, () => pick(pieces))
    if (below(40) === 0) {
      const run = (pick(pieces) + (below(2) ? pick(pieces) : '')).repeat(longest)
      parts.splice(below(parts.length + 1), 0, run)
    }
    return parts.join('')
  }

  /** Cut a text short, or drop, double or add a few characters. Half of all texts stay whole. */
  const damage = (text) => {
    if (below(2) === 0) return text
    const at = below(text.length + 1)
    const [before, after] = [text.slice(0, at), text.slice(at)]
    const endings = ['', after.slice(1 + below(4)), after.slice(0, 8) + after]
    return damage(before + pick([...endings, pick(oddCharacters) + after]))
  }
  return {below, pick, several, jumble, damage}
}

export function* inputs(count, make) {
  const {seed, numRuns} = runs(count)
  for (let number = 0; number < numRuns; number++) yield make(diceFor(seed, number))
}

// A test's own time limit cannot stop a loop that never yields. That of a script can.
const call = new Script('work()')
const context = createContext()
const hangMilliseconds = 30_000

/** Check `count` inputs. A failure or a hang names its input. */
export function fuzz(count, make, check) {
  for (const input of inputs(count, make)) {
    context.work = () => check(input)
    try {
      call.runInContext(context, {timeout: hangMilliseconds})
    } catch (cause) {
      const short = JSON.stringify(input).replace(/(.{1,60}?)\1{20,}/g, '$1…$1')
      throw new Error(`${cause.message}\nInput: ${short}`, {cause})
    }
  }
}

/** For `test`, whose usual limit a long run would pass. */
export const timeout = runs(120_000).numRuns
