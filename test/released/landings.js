// Which heading each id of a page reaches. It streams, because a tree of each corpus page is slow.
import {releasedDependency} from './kits.js'

const {Parser} = await releasedDependency('htmlparser2')

/** For each id on, in or around a heading, that heading's place among all headings. */
function landings(html) {
  const byId = new Map()
  const byName = new Map()
  const open = []
  let count = 0
  new Parser({
    onopentag(tag, {id, name}) {
      const element = {place: open.at(-1)?.inHeading}
      if (/^h[1-6]$/.test(tag)) {
        element.place = count++
        for (const wrapper of open) wrapper.place ??= element.place
      }
      element.inHeading = element.place
      open.push(element)
      if (id && !byId.has(id)) byId.set(id, element)
      if (tag === 'a' && name && !byName.has(name)) byName.set(name, element)
    },
    onclosetag: () => open.pop(),
  }).end(html)
  // A browser looks for a name only where there is no such id.
  return new Map([...byName, ...byId].map(([id, {place}]) => [id, place]))
}

/** The ids that reached a heading before, and now reach another or none. */
export function lostIds(before, after) {
  const now = landings(after)
  return [...landings(before)]
    .filter(([id, place]) => place !== undefined && now.get(id) !== place)
    .map(([id]) => id)
}
