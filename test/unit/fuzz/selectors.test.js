import {addToc} from 'rehype-toc-kit/html'
import {expect, test} from 'vitest'
import {fuzz, timeout} from '../../support/fuzz.js'
import {flatEntries, select} from '../../support/pipelines.js'

const page =
  '<div class="a b"><h2 id=x lang=de-AT>A</h2><section data-k="v w"><div><h3 id=y class=a>B</h3>' +
  '</div><h2 id=z data-k=v>C</h2></section></div><h3 id=w>D</h3>'
const tagNames = ['div', 'section', 'h2', 'h3', '*']
const tests = [
  ...['.a', '.b', '#x', '[data-k]', '[data-k=v]', '[data-k~="w"]', "[lang|='de']", '[id^=y]'],
  ...['[data-k$=w]', '[lang*=e]'],
]
const signs = [
  ...[
    ':not(',
    ')',
    ',',
    '>',
    ' ',
    ' ',
    '[',
    ']',
    '=',
    '"',
    '\\',
    '.',
    '#',
    '+',
    ':',
    'é',
    '[data-]',
  ],
  ...['constructor', '[constructor]', '[__proto__=a]', '[toString]', '[hasOwnProperty]'],
]

const listedWith = (selector) =>
  flatEntries(addToc(page, {skip: {headings: selector}}).toc).map(({id}) => id)

test('any text is a selector, or is refused as an option', {timeout}, () => {
  const make = ({jumble, damage}) => damage(jumble([...tagNames, ...tests, ...signs], 5, 5000))
  fuzz(1500, make, (selector) => {
    try {
      expect(['x', 'y', 'z', 'w']).toEqual(expect.arrayContaining(listedWith(selector)))
    } catch (error) {
      if (error.name !== 'OptionError') throw error
    }
  })
})

test('a selector matches what hast-util-select matches', {timeout}, () => {
  const make = ({below, pick, several}) => {
    const simple = () => pick([pick(tagNames), pick(tests), pick(tagNames) + pick(tests)])
    const compound = () => simple() + (below(4) === 0 ? `:not(${simple()}, ${simple()})` : '')
    const complex = () => several(2, () => compound() + pick([' ', ' > '])).join('') + compound()
    return [complex(), ...several(2, complex)].join(', ')
  }
  fuzz(500, make, (selector) => {
    const matched = select(selector, page).map(({properties}) => properties.id)
    expect(listedWith(selector)).toEqual(['x', 'y', 'z', 'w'].filter((id) => !matched.includes(id)))
  })
})

test.each([
  ['a long list', `${'p, '.repeat(30_000)}#x`],
  ['many tests of one element', '#x'.repeat(30_000)],
])('%s is no deeper for the stack', (_, selector) => {
  expect(listedWith(selector)).toEqual(['y', 'z', 'w'])
})

test('a selector that nests without end is refused', () => {
  for (const selector of [`${':not('.repeat(9999)}a${')'.repeat(9999)}`, '* '.repeat(9999)])
    expect(() => listedWith(selector)).toThrow(/`skip.headings`.*expected a selector/s)
})
