// Searching in what is in the order of the page.

/** How many items pass `test`, where those that do all come first. A binary search. */
export function countLeading<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let low = 0
  let high = items.length
  while (low < high) {
    const middle = Math.floor((low + high) / 2)
    if (test(items[middle] as Item)) low = middle + 1
    else high = middle
  }
  return low
}

/** What lies below the last heading before a place; all of them where there is none. */
export function sectionAt<Item extends {depth: number}>(
  headings: Item[],
  isBeforePlace: (heading: Item) => boolean,
): Item[] {
  const start = countLeading(headings, isBeforePlace)
  const above = headings[start - 1]
  if (!above) return headings
  let end = start
  while ((headings[end]?.depth ?? 0) > above.depth) end++
  return headings.slice(start, end)
}
