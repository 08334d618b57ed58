import {
  addClasses,
  anyOf,
  compileSelector,
  findSuffix,
  getAttribute,
  type Heading,
  type Matcher,
  OptionError,
  type Page,
  removeSuffix,
  rescan,
  setAttribute,
  takeAttributeLines,
  tidy,
} from '@rehype-toc-kit/core'
import type {SkipOptions} from './options.js'

const skipClass = 'no_toc'

/** Read the Markdown ways to skip a heading, and leave the rules for the steps that list. */
export function skipStep(options: SkipOptions): (page: Page) => void {
  const {headings = `.${skipClass}`, sections = '.no_toc_section', text = [], test} = options
  const matches = toMatcher(headings)
  const texts = new Set([text].flat().map((value) => tidy(value).toLowerCase()))
  const rule = {
    section: toMatcher(sections),
    heading: (heading: Heading): boolean =>
      matches(heading.node) ||
      getAttribute(heading.node, 'dataNoToc') !== undefined ||
      (texts.size > 0 && texts.has(heading.text.toLowerCase())) ||
      (test !== undefined && answerOf(test(heading))),
  }

  return (page) => {
    let hadLines = false
    for (const heading of page.headings) {
      readSuffix(page, heading, matches)
      const lines = takeAttributeLines(page, heading, hasSkipClass)
      if (!lines) continue
      hadLines = true
      giveClasses(heading, lines.classes, matches)
      if (lines.id) setAttribute(heading.node, 'id', lines.id)
    }
    if (hadLines) rescan(page)
    page.notes.skipRules.push(rule)
  }
}

function hasSkipClass({classes}: {classes: string[]}): boolean {
  return classes.includes(skipClass)
}

function readSuffix(page: Page, heading: Heading, matches: Matcher): void {
  const suffix = findSuffix(page, heading)
  if (!suffix) return
  const classes = suffix.isUnlisted ? [...suffix.classes, skipClass] : suffix.classes
  if (classes.length === 0) return
  removeSuffix(page, heading, suffix, suffix.id ? `{#${suffix.id}}` : '')
  giveClasses(heading, classes, matches)
}

function giveClasses({node}: Heading, classes: string[], matches: Matcher): void {
  addClasses(node, classes)
  // The suffix is gone, so a second run needs a sign where the class alone would not skip it.
  if (classes.includes(skipClass) && !matches(node)) setAttribute(node, 'dataNoToc', '')
}

function answerOf(result: unknown): boolean {
  if (!(result instanceof Promise)) return Boolean(result)
  throw new OptionError('`test` gave a promise, and the plugins cannot wait: make it synchronous')
}

function toMatcher(selectors: string | readonly string[]): Matcher {
  return anyOf([selectors].flat().flatMap((selector) => compileSelector(selector) ?? []))
}
