// What ten times the input costs the command, on the shapes that are hardest for it.
import {printTable} from './measure.js'
import {raceCommands} from './run-command.js'

const times = (count, make) => Array.from({length: count}, (_, index) => make(index))
const ids = (count) => times(count, (index) => `<p id="part-${index}">`).join('')
const pages = (count, make) =>
  Object.fromEntries(times(count, (index) => [`${index}.html`, make(index)]))
const index = (list) => JSON.stringify({version: 1, pages: list})

const shapes = {
  'pages that link all over the site': [
    '--check-links',
    (count) =>
      pages(count, (page) => {
        const link = (step) => `<a href="${(page + step * 397) % count}.html#part-1">x</a>`
        return ids(50) + times(20, link).join('')
      }),
  ],
  'dead links into one large page': [
    '--check-links',
    (count) => ({
      ...pages(count, (page) => `<a href="all.html#gone-${page}">x</a>`),
      'all.html': ids(count * 5),
    }),
  ],
  'a release added to a changelog': [
    '--against i.json',
    (count) => {
      const fixes = (at) => ({id: at === 0 ? 'fixes' : `fixes-${at}`, value: 'Fixes'})
      const toc = times(count, (at) => ({id: `v${at}`, value: `v${at}`, children: [fixes(at)]}))
      const html = times(count + 1, (at) => `<h2>v${at - 1}</h2><h3>Fixes</h3>`).join('')
      return {'a.html': html, 'i.json': index([{path: 'a.html', toc}])}
    },
  ],
  'old pages that redirect to one': [
    '--against i.json',
    (count) => ({
      ...pages(count, () => '<meta http-equiv="refresh" content="0; url=all.html">'),
      'all.html': times(count, (at) => `<h2>a${at}</h2>`).join(''),
      'i.json': index(
        times(count, (at) => ({path: `${at}.html`, toc: [{id: `a${at}`, value: `a${at}`}]})),
      ),
    }),
  ],
}

printTable(
  'Growth from 1,000 to 10,000, in CPU time without the start-up',
  Object.entries(shapes).map(([shape, [call, siteOf]]) => {
    const sites = [1, 1000, 10_000].map((count) => [siteOf(count), call])
    const [startUp, small, large] = raceCommands(sites, 3).map(({cpuSeconds}) => cpuSeconds)
    return {
      shape: `${call.split(' ')[0]}: ${shape}`,
      'from ms': (small - startUp) * 1000,
      'to ms': (large - startUp) * 1000,
      '× time': (large - startUp) / (small - startUp),
    }
  }),
)
