// The comparison itself: an exception must excuse what it names, and no more.
import {expect, test} from 'vitest'
import {differences} from './differences.js'
import {createExcuses} from './excuses.js'

const list = '<nav data-toc=""><a href="#a">A</a></nav>'
const page = '<h2 id="a">A</h2><h2 id="b">B</h2>'
const from = (html) => differences({html: list + page}, {html})
const partsOf = (found) => found.map(({part}) => part)
const excusesOf = (more) =>
  createExcuses([{reason: 'R', releases: ['0.1.0'], changes: ['page'], ...more}], '0.1.0')
const renamed = from(list + page.replace('"b"', '"c"'))

test.each([
  [page + list, ['place'], []],
  [page, ['list'], []],
  [list.replace('>A', '>Z') + page, ['list'], []],
  [`${list}<h2 id="a">A</h2><h2 id="c"><span id="b"></span>B</h2>`, ['page'], []],
  [`${list}<h2 id="a">A</h2><section id="b"><h2>B</h2></section>`, ['page'], []],
  [`${list}<h2 id="b">A</h2><h2 id="a">B</h2>`, ['page'], ['a', 'b']],
  [`${list}<p id="b"></p>${page}`, ['page'], ['b']],
])('%s changes %j, and loses %j', (html, parts, lost) => {
  expect(partsOf(from(html))).toEqual(parts)
  expect(from(html)[0].lost).toEqual(lost)
})

test('an exception excuses only its releases, cases, parts and ids', () => {
  const sift = (name, more) => excusesOf({names: ['x'], ...more}).sift({name}, renamed)
  expect(partsOf(sift('y').differences)).toEqual(['page'])
  expect(partsOf(sift('x', {changes: ['list']}).differences)).toEqual(['page'])
  expect(partsOf(sift('x', {releases: ['0.2.0']}).differences)).toEqual(['page'])
  expect(() => sift('x', {releases: undefined})).toThrow('`releases`')
  expect(sift('x')).toEqual({differences: [], lost: ['b']})
  expect(sift('x', {wrongIds: ['b']})).toEqual({differences: [], lost: []})
})

test.each([
  [{names: ['x']}, []],
  [{when: ({name}) => name === 'x'}, []],
  [{names: ['same']}, ['excuses nothing']],
  [{names: ['x', 'same']}, ["need 'same'"]],
  [{names: ['x'], changes: ['page', 'list']}, ["need 'list'"]],
  [{names: ['x'], wrongIds: ['a', 'b']}, ["need 'a'"]],
  [{names: ['x'], wrongIds: () => false}, ["need 'wrongIds'"]],
  [{when: () => true}, ['narrow']],
])('the faults of %j are %j', (more, faults) => {
  const excuses = excusesOf(more)
  excuses.sift({name: 'x'}, renamed)
  for (let count = 0; count < 20; count++) excuses.sift({name: 'same'}, [])
  expect(excuses.faults()).toEqual(faults.map((text) => expect.stringContaining(text)))
})
