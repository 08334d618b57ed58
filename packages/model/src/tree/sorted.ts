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
