// The numbers that the `number` step puts in the headings.

import type {ElementContent} from 'hast'
import {perFile} from '../page/state.js'
import type {Page} from '../page/types.js'
import {element, text} from '../tree/nodes.js'

const numberingOf = perFile('numbering', () => ({isInHeadings: false}))

/** Have the outline take its numbers from the headings, in later plugins too. */
export function takeNumbersFromHeadings(page: Page): void {
  numberingOf(page.file).isInHeadings = true
}

export function hasNumberedHeadings(page: Page): boolean {
  return numberingOf(page.file).isInHeadings
}

/** A number as it stands before a heading or a label; nothing for none. */
export function numberNodes(number: string | undefined): ElementContent[] {
  return number ? [element('span', {className: ['toc-number']}, [text(number)]), text(' ')] : []
}
