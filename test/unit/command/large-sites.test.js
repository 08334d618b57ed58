// Inputs that would stall the command if its work grew with the square of their size.
import {expect, test} from 'vitest'
import {site} from '../../support/command.js'

const times = (count, make) => Array.from({length: count}, (_, index) => make(index))
const indexOf = (pages) => JSON.stringify({version: 1, pages})

test('a release added above 10,000 others moves each repeated heading', () => {
  const toc = times(10_000, (index) => ({
    id: `v${index}`,
    value: `v${index}`,
    children: [{id: index === 0 ? 'fixes' : `fixes-${index}`, value: 'Fixes'}],
  }))
  const html = times(10_001, (index) => `<h2>v${index - 1}</h2><h3>Fixes</h3>`).join('')
  const {run} = site({'a.html': html, 'i.json': indexOf([{path: 'a.html', toc}])})
  const {stderr} = run('--against i.json a.html')
  expect(stderr).toContain("its section 'v9999 > Fixes' has become '#fixes-10000'")
  expect(stderr).toContain('10000 of 20000 published URLs lost')
})

test('2,000 old pages redirect to one, in which a heading holds 200,000 nodes', () => {
  const pages = times(2000, (index) => ({path: `${index}.html`, toc: [{id: 'a', value: 'A'}]}))
  const stub = '<meta http-equiv="refresh" content="0; url=all.html">'
  const {run} = site({
    ...Object.fromEntries(pages.map(({path}) => [path, stub])),
    'all.html': `<h2 id="a">A${'<!---->'.repeat(200_000)}</h2>`,
    'i.json': indexOf(pages),
  })
  expect(run('--against i.json .').stderr).toContain('0 of 2000 published URLs lost')
})

test('dead links from 1,000 pages into one with 30,000 ids get advice for the first 100', () => {
  const pages = times(1000, (index) => [`${index}.html`, `<a href="all.html#option${index}">x</a>`])
  const all = times(30_000, (index) => `<p id="option-${index}">`).join('')
  const {stderr} = site({...Object.fromEntries(pages), 'all.html': all}).run('--check-links .')
  expect(stderr).toContain('1000 dead links')
  expect(stderr.match(/did you mean/g)).toHaveLength(100)
})
