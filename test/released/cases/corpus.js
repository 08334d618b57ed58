// Real pages. Where a result differs, `faultOf` checks that each released id still lands.
import path from 'node:path'
import {manualFolder, manualPages, manuals} from '../../corpus/pages.js'
import {released} from '../kits.js'
import {casesOf} from './routes.js'

/** Parsing is slow, and the one page above this size only repeats the others. */
const mostToParse = 2_000_000

const countLists = (html) => html.match(/<nav data-toc=""/g)?.length ?? 0

export const corpusCases = () =>
  manuals.flatMap((manual) =>
    manualPages(manual).flatMap(({file, html: input}) => {
      const name = `${manual} ${path.relative(manualFolder(manual), file).split('/').slice(4).join('/')}`
      const page = {name, input, via: 'document'}
      const written = released.umbrella.html.addToc(input).html
      const promise = ({html}) => ({
        problem: 'changes its number of lists',
        actual: countLists(html),
        expected: countLists(written),
      })
      const [refresh] = casesOf({...page, input: written, promise}, 'addToc')
      return [
        ...casesOf(page, 'addToc', input.length < mostToParse && 'plugin'),
        {...refresh, route: 'refresh, addToc'},
      ]
    }),
  )
