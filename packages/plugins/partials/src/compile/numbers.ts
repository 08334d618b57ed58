// With `number`, a heading asks the page for its number when it runs.

import {classesOf, hasNumberedHeadings, listingOf, type Page} from '@rehype-toc-kit/model/internal'
import {CONTINUE, EXIT, visit} from 'unist-util-visit'
import {type Code, conditional, identifier, literal, member, toExpression} from './estree.js'
import {onlyIf} from './generate.js'

export function openNumbers(page: Page, hasUses: boolean): void {
  if (!hasNumberedHeadings(page)) return
  const numbered = listingOf(page).dividers.filter(({number}) => number)
  for (const [index, {body, number = ''}] of numbered.entries()) {
    const read = (scope: string): Code => member(member(identifier(scope), 'numbers'), index)
    const code = (): Code =>
      conditional(identifier('_toc'), read('_toc'), hasUses ? read('_tocPage') : literal(number))
    visit(body, 'element', (span, at, parent) => {
      if (!parent || at === undefined || !classesOf(span).includes('toc-number')) return CONTINUE
      // Astro reads a heading's text from the source of its expressions.
      span.children = [toExpression(code(), number)]
      const withSpace = parent.children.slice(at, at + 2)
      parent.children.splice(at, 2, onlyIf(code(), withSpace))
      return EXIT
    })
  }
}
