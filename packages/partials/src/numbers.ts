// With `number`, a heading asks the page for its number when it runs.
import {listingOf, type Page} from '@rehype-toc-kit/model/internal'
import {classesOf, descendants, type Node, nameOf, type Tag} from '@rehype-toc-kit/tree'
import {type Code, conditional, identifier, literal, member, toExpression} from './estree.js'
import {onlyIf} from './generate.js'

export function openNumbers(page: Page, hasUses: boolean): void {
  if (!page.notes.isNumbered) return
  const numbered = listingOf(page).dividers.filter(({number}) => number)
  for (const [index, {body, number = ''}] of numbered.entries()) {
    const read = (scope: string): Code => member(member(identifier(scope), 'numbers'), index)
    const code = (): Code =>
      conditional(identifier('_toc'), read('_toc'), hasUses ? read('_tocPage') : literal(number))
    const found = descendants(body).find(
      ({node}) => nameOf(node) === 'span' && classesOf(node as Tag).includes('toc-number'),
    )
    if (!found?.parent) continue
    const [span, siblings] = [found.node as Tag, (found.parent.node as Tag).children]
    // Astro reads a heading's text from the source of its expressions.
    span.children = [toExpression(code(), number)]
    const at = siblings.indexOf(span)
    const withSpace: Node[] = siblings.slice(at, at + 2)
    siblings.splice(at, 2, onlyIf(code(), withSpace))
  }
}
