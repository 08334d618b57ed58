import type {
  Attributes,
  Branch,
  Heading,
  Matcher,
  Page,
  SkipRule,
  Step,
} from '@rehype-toc-kit/model/internal'
import {
  answerOf,
  anyOf,
  classesOf,
  commentText,
  compileSelector,
  getAttribute,
  giveAttributes,
  hasAttribute,
  nameOf,
  nodeBeside,
  perScan,
  removeSuffix,
  setAttribute,
  setOwnId,
  takeAttributeLines,
  tidy,
} from '@rehype-toc-kit/model/internal'
import type {SkipOptions} from './options.js'

const skipClass = 'no_toc'
const treeClass = 'no_toc_tree'

/** Read the Markdown ways to skip a heading, and leave the rules for the steps that list. */
export function skipStep(options: SkipOptions): Step {
  const {headings = `.${skipClass}`, sections = '.no_toc_section', text = [], test} = options
  const matches = toMatcher(headings)
  const texts = new Set([text].flat().map((value) => tidy(value).toLowerCase()))
  const rule: SkipRule = {
    section: toMatcher(sections),
    heading(heading, page) {
      const {node} = heading
      if (classesOf(node).includes(treeClass)) return 'tree'
      return (
        matches(node, parentOf(heading)) ||
        getAttribute(node, 'dataNoToc') !== undefined ||
        hasOmitComment(page, heading) ||
        (texts.size > 0 && texts.has(heading.text.toLowerCase())) ||
        (test !== undefined && answerOf(test(heading), 'test'))
      )
    },
  }

  const give = (page: Page, heading: Heading, attributes: Attributes): void => {
    giveAttributes(page, heading, attributes)
    // The suffix is gone, so a second run needs a sign where the class alone would not skip it.
    if (attributes.classes.includes(skipClass) && !matches(heading.node, parentOf(heading)))
      leaveSign(heading)
  }

  return (page) => {
    for (const heading of page.headings) {
      const suffix = takeSuffix(page, heading)
      if (suffix) give(page, heading, suffix)
      const lines = takeAttributeLines(page, heading, hasSkipClass)
      if (lines) give(page, heading, lines)
      if (lines?.id) setOwnId(page, heading, lines.id)
      // MDX's comments do not reach the built page.
      if (page.hasMdx && hasOmitComment(page, heading)) leaveSign(heading)
    }
    page.notes.skipRules.push(rule)
  }
}

/** An HTML parser puts what follows `<toc />` or `<nav data-toc />` in it, until `insert` mends that. */
function parentOf({parent: first}: Heading): Branch {
  let parent = first
  while (parent.parent && /^(toc|nav)$/.test(nameOf(parent.node))) parent = parent.parent
  return parent
}

function leaveSign({node}: Heading): void {
  if (!hasAttribute(node, 'dataNoToc')) setAttribute(node, 'dataNoToc', '')
}

function hasSkipClass({classes}: Attributes): boolean {
  return classes.includes(skipClass) || classes.includes(treeClass)
}

/** All of a suffix that has classes, but for its id, which is `slug`'s to take. */
function takeSuffix(page: Page, heading: Heading): Attributes | undefined {
  const {suffix} = heading
  if (!suffix) return undefined
  const {id, isUnlisted, isTree} = suffix
  const classes = suffix.classes.concat(isUnlisted ? skipClass : [], isTree ? treeClass : [])
  if (classes.length === 0) return undefined
  const taken = {classes: [], pairs: [], isUnlisted: false, isTree: false, isPartlyTaken: true}
  if (id) heading.suffix = {...suffix, ...taken}
  else removeSuffix(page, heading, suffix, '')
  return {...suffix, classes}
}

/** The comments that Markdown All in One knows, and the nodes that hold one. */
const omissionsOf = perScan(({candidates, can}) => {
  const comments = new Set<unknown>()
  const holders = new Set<unknown>()
  for (const {node, parent} of can.skipByContext ? candidates : []) {
    if (!/^omit (from|in) toc$/i.test(commentText(node) ?? '')) continue
    comments.add(node)
    for (let at: Branch | undefined = parent; at && !holders.has(at.node); at = at.parent) {
      holders.add(at.node)
    }
  }
  return {comments, holders}
})

function hasOmitComment(page: Page, heading: Heading): boolean {
  if (page.candidates.length === 0) return false
  const {comments, holders} = omissionsOf(page)
  return holders.has(heading.node) || comments.has(nodeBeside(page, heading, 'before'))
}

function toMatcher(selectors: string | readonly string[]): Matcher {
  return anyOf([selectors].flat().flatMap((selector) => compileSelector(selector) ?? []))
}
