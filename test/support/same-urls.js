// Adding a host's import to a site must change none of its URLs.
import {expect} from 'vitest'
import {headingFinder, isToc, repeatedIds, textOf} from './dom.js'
import {select} from './pipelines.js'

const headingsOf = (tree) => select('h1, h2, h3, h4, h5, h6', tree)
const isOurs = (node) => isToc(node) || Boolean(node.properties?.className?.includes('anchor'))

/** The index of the heading that a link to `id` lands on, or -1. */
function landingsIn(tree) {
  const headings = headingsOf(tree)
  const headingAt = headingFinder(tree)
  return (id) => headings.indexOf(headingAt(`#${encodeURIComponent(id)}`))
}

/**
 * `without` and `withUs` are one page's content, built without our import and with it. `former` has
 * the id that release 0.2.0 gave to each heading, in order.
 */
export function expectSameUrls({without, withUs, former}) {
  const [before, after] = [headingsOf(without), headingsOf(withUs)]
  const [landedOn, landsOn] = [landingsIn(without), landingsIn(withUs)]
  // Where the host gave no id, or one that an earlier element has, no URL led to the heading.
  const hadUrl = before.map(({properties: {id}}, index) => Boolean(id) && landedOn(id) === index)
  const describe = (node, index) => ({
    rank: node.tagName,
    text: textOf(node, isOurs),
    id: hadUrl[index] ? node.properties.id : 'any',
  })
  expect(before.length).toBeGreaterThan(0)
  expect(after.map(describe)).toEqual(before.map(describe))

  const repeatedBefore = repeatedIds(without)
  expect([...repeatedIds(withUs).keys()].filter((id) => !repeatedBefore.has(id))).toEqual([])

  expect(former).toHaveLength(after.length)
  const dueOn = (id, index) => (landedOn(id) < 0 ? index : landedOn(id))
  expect(former.map((id) => [id, landsOn(id)])).toEqual(
    former.map((id, index) => [id, dueOn(id, index)]),
  )
}

const inBoth =
  `plain with-a-footnote line-break no-break two-spaces launch- -sowing section image-first
  image-last area-a2 code-and-stress--a-link 2-size--and-weight repeat repeat-1 repeat-2 repeat-3
  tag-first tag-first-1 chosen press-tab launch beta`.split(/\s+/)

/** What release 0.2.0 called the headings of the site `same-urls`, in Astro. */
export const formerIds = {md: inBoth, mdx: [...inBoth, 'icon-first', 'the-new-way']}
