import type {Heading, Page, Step} from '@rehype-toc-kit/model/internal'
import {removeSuffix, setOwnId, takeAttributeLines} from '@rehype-toc-kit/model/internal'
import {answerOf} from '@rehype-toc-kit/options'
import type {Matcher} from '@rehype-toc-kit/tree'
import {
  addClasses,
  anyOf,
  compileSelector,
  getAttribute,
  setAttribute,
  tidy,
} from '@rehype-toc-kit/tree'
import type {SkipOptions} from './options.js'

const skipClass = 'no_toc'

/** Read the Markdown ways to skip a heading, and leave the rules for the steps that list. */
export function skipStep(options: SkipOptions): Step {
  const {headings = `.${skipClass}`, sections = '.no_toc_section', text = [], test} = options
  const matches = toMatcher(headings)
  const texts = new Set([text].flat().map((value) => tidy(value).toLowerCase()))
  const rule = {
    section: toMatcher(sections),
    heading: (heading: Heading): boolean =>
      matches(heading.node) ||
      getAttribute(heading.node, 'dataNoToc') !== undefined ||
      (texts.size > 0 && texts.has(heading.text.toLowerCase())) ||
      (test !== undefined && answerOf(test(heading), 'test')),
  }

  return (page) => {
    for (const heading of page.headings) {
      readSuffix(page, heading, matches)
      const lines = takeAttributeLines(page, heading, ({classes}) => classes.includes(skipClass))
      if (!lines) continue
      giveClasses(heading, lines.classes, matches)
      if (lines.id) setOwnId(page, heading, lines.id)
    }
    page.notes.skipRules.push(rule)
  }
}

function readSuffix(page: Page, heading: Heading, matches: Matcher): void {
  const {suffix} = heading
  if (!suffix) return
  const classes = suffix.isUnlisted ? [...suffix.classes, skipClass] : suffix.classes
  if (classes.length === 0) return
  if (suffix.id) heading.suffix = {...suffix, classes: [], isUnlisted: false, isPartlyTaken: true}
  else removeSuffix(page, heading, suffix, '')
  giveClasses(heading, classes, matches)
}

function giveClasses({node}: Heading, classes: string[], matches: Matcher): void {
  addClasses(node, classes)
  // The suffix is gone, so a second run needs a sign where the class alone would not skip it.
  if (classes.includes(skipClass) && !matches(node)) setAttribute(node, 'dataNoToc', '')
}

function toMatcher(selectors: string | readonly string[]): Matcher {
  return anyOf([selectors].flat().flatMap((selector) => compileSelector(selector) ?? []))
}
