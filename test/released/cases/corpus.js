// Real pages. Where a result differs, each id that the release gave must still land.
import path from 'node:path'
import {manualFolder, manualPages, manuals} from '../../corpus/pages.js'
import {released} from '../kits.js'
import {resultOf} from '../observe.js'
import {casesOf} from './routes.js'

/** Parsing is slow, and `test:corpus` holds the plugin to `addToc`'s ids on every page. */
const isParsed = (input, index) => index % 10 === 0 && input.length < 200_000

const countLists = (html) => html.match(/<nav data-toc=""/g)?.length ?? 0

export const corpusCases = () =>
  manuals.flatMap((manual) =>
    manualPages(manual).flatMap(({file, html: input}, index) => {
      const inManual = path.relative(manualFolder(manual), file).split(path.sep).slice(4)
      const page = {name: `${manual} ${inManual.join('/')}`, input, via: 'document'}
      const written = resultOf(released.umbrella.html.addToc(input))
      const count = countLists(written.html)
      const breach = ({html, toc}) =>
        countLists(html) !== (toc.length > 0 ? count : 0) &&
        `refreshes ${count} lists to ${countLists(html)}`
      const [refresh] = casesOf({...page, input: written.html, breach}, 'addToc')
      return [
        ...casesOf({...page, expected: () => written}, 'addToc'),
        ...casesOf(page, isParsed(input, index) && 'plugin'),
        {...refresh, route: 'refresh, addToc'},
      ]
    }),
  )
