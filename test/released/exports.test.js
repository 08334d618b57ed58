import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {releasedExports} from './cases/exports.js'
import {importPaths, today} from './kits.js'
import {roots} from './release.js'

const namesOf = (exports) => exports.map(({id, name}) => `${id}: ${name}`)

test('every export is still there', () => {
  const missing = releasedExports.filter(
    ({layout, short, name}) => today[layout][short][name] === undefined,
  )
  expect(namesOf(missing)).toEqual([])
})

test('every export has a call in calls/', () => {
  expect(namesOf(releasedExports.filter(({call}) => !call))).toEqual([])
})

test.each(importPaths.filter(({isCode}) => !isCode))('$id keeps its names', ({short, fileIn}) => {
  const namesIn = (root) => {
    const text = readFileSync(fileIn(root), 'utf8')
    // A site's own styles and markup use these classes and custom properties.
    return short === 'style.css' ? text.match(/(?<=\.|--)[a-z][\w-]+/g) : [JSON.parse(text).name]
  }
  expect(namesIn(roots.today)).toEqual(expect.arrayContaining(namesIn(roots.released)))
})
