/** The candidate that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  return nearestAmong(candidates)(word)
}

/** `nearest`, for many words and the same candidates. */
export function nearestAmong(candidates: Iterable<string>): (word: string) => string | undefined {
  const simplified = Array.from(candidates, (candidate) => ({
    candidate,
    plain: simplify(candidate),
  }))
  return (word) => search(simplify(word), simplified)
}

function search(
  wanted: string,
  candidates: Array<{candidate: string; plain: string}>,
): string | undefined {
  let best: string | undefined
  let limit = Math.max(1, Math.min(8, Math.round(wanted.length / 3)))
  for (const {candidate, plain} of candidates) {
    const distance = editDistance(wanted, plain, limit)
    if (distance > limit) continue
    if (distance === 0) return candidate
    best = candidate
    limit = distance - 1
  }
  return best
}

function simplify(word: string): string {
  return word.slice(0, 200).toLowerCase().replace(/[-_]/g, '')
}

/** Edits between two words, a swap counting as one. Gives up once it is past `limit`. */
function editDistance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return limit + 1
  let older: number[] = []
  let previous = Array.from({length: b.length + 1}, (_, index) => index)
  const cell = (row: number[], index: number): number => row[index] ?? Number.POSITIVE_INFINITY
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const isSwap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      row[j] = Math.min(
        cell(previous, j) + 1,
        cell(row, j - 1) + 1,
        cell(previous, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1),
        isSwap ? cell(older, j - 2) + 1 : Number.POSITIVE_INFINITY,
      )
    }
    if (Math.min(...row) > limit) return limit + 1
    older = previous
    previous = row
  }
  return cell(previous, b.length)
}
