// What stands in a heading, but is not its text. Its wording alone never says so.
import type {Heading, Page} from '../page/types.js'
import {classesOf, getAttribute, hasAttribute, propertiesOf} from '../tree/attributes.js'
import {partsOf, wordsIn} from '../tree/descendants.js'
import {isTag, type Node, nameOf, type Tag} from '../tree/nodes.js'
import {onlyChild} from '../tree/siblings.js'
import {wordSet} from '../tree/tags.js'
import {decorationOf, hasPermalinkClass, saysPermalink, targetOf, toLink} from './permalinks.js'
import {isVerbatim} from './verbatim.js'

/** What a part of a heading seems to be. Whether it is left out also depends on where it stands. */
export type Aside = 'button' | 'edit-link' | 'top-link' | 'edge-link' | 'mark' | 'hint' | 'emoji'

/** What is around a part of a heading. */
export interface Surroundings {
  page: Page
  heading: Heading
  /** The texts before and after it end and start with a pair of these. */
  brackets: '[]' | '()' | undefined
}

const unseenClasses = wordSet('no_toc toc-number footnote-ref footnote-reference footnoteRef')
const screenReaderClasses = wordSet('sr-only visually-hidden visuallyhidden screen-reader-text')
const editWords = /^\W*edit( (this|on|source|page)\b.*)?\W*$/i
/** A wiki's, or a repository's `/edit/branch/file`. */
const editUrl =
  /[?&](ve)?(action|do)=edit|\/_edit\b|(\/[^/]+){3}\/edit\/[^/]+\/.|\/edit\/[^/]+\/[^?#]*\.\w+$/

export function asideOf(around: Surroundings, node: Tag): Aside | undefined {
  const name = nameOf(node)
  if (hasAny(classesOf(node), screenReaderClasses)) return isVerbatim(node) ? undefined : 'hint'
  if (name === 'img') return isEmojiImage(node) ? 'emoji' : undefined
  if (!/^(a|span|sup|[bB]utton)$/.test(name) || isVerbatim(node)) return undefined
  const permalink = permalinkAside(around, node)
  if (permalink || !around.page.can.tidyLabels) return permalink
  if (isFootnoteMark(around, node)) return 'mark'
  if (isEditSection(node)) return 'edge-link'
  if (isEditLink(around, node)) return 'edit-link'
  if (isLinkToTop(node)) return 'top-link'
  return isButton(node) ? 'button' : undefined
}

/** Whether its attributes keep it from every label. */
export function isNeverRead(node: Tag): boolean {
  const properties = propertiesOf(node)
  for (const key in properties) {
    const value = properties[key]
    if (value === undefined || value === null || value === false) continue
    if (key === 'hidden' || key === 'dataFootnoteRef' || key === 'data-footnote-ref') return true
    if ((key === 'ariaHidden' || key === 'aria-hidden') && value !== 'false') return true
    if (key === 'role' && String(value) === 'doc-noteref') return true
  }
  const classes = classesOf(node)
  return hasAny(classes, unseenClasses) || (nameOf(node) === 'a' && classes.includes('footnote'))
}

/** Whether these words could be all of a title, and do not break off before what follows them. */
export function isWholeTitle(words: string): boolean {
  const breaksOff = /(\b(an?|and|can|for|in|of|or|the|to|with)|^\s*The|[,&:=])$/
  return /\p{L}/u.test(words) && !breaksOff.test(words.trimEnd().slice(-20))
}

function permalinkAside({page, heading}: Surroundings, node: Tag): Aside | undefined {
  // Doxygen names the `span` around its link.
  const link = nameOf(node) === 'span' && hasPermalinkClass(node) ? onlyChild(node) : node
  if (!link || !isTag(link) || nameOf(link) !== 'a' || !decorationOf(page, link, node))
    return undefined
  const words = wordsIn(link).trim()
  if (!/[\p{L}\p{N}]/u.test(words)) return 'hint'
  if (hasPermalinkClass(node) && saysPermalink(words)) return 'edge-link'
  // A link around the title has that title in its name.
  const target = toLink(page, link)
  const isOwn = hasPermalinkClass(node) || (target && targetOf(page, target) === heading.ownId)
  return isOwn && (saysPermalink(words) || !getAttribute(link, 'ariaLabel')?.includes(words))
    ? 'hint'
    : undefined
}

function isEmojiImage(node: Tag): boolean {
  const alt = getAttribute(node, 'alt') ?? ''
  return /^[\p{ExtPict}\p{RI}]\P{L}*$/u.test(alt) || /emoji/.test(String(classesOf(node)))
}

/** The words in a button that opens the section are the section's title. */
function isButton(node: Tag): boolean {
  if (!/^button$/i.test(nameOf(node)) && getAttribute(node, 'role') !== 'button') return false
  return !hasAttribute(node, 'ariaExpanded') || !/[\p{L}\p{N}]/u.test(wordsIn(node))
}

/** A link to this page that is a number or a sign, and is raised or in square brackets. */
function isFootnoteMark({page, brackets}: Surroundings, node: Tag): boolean {
  const isNoteLink = (part: Node): boolean =>
    isTag(part) &&
    nameOf(part) === 'a' &&
    toLink(page, part) !== undefined &&
    /^[[(]?[\p{N}*†‡§¶‖]+[\])]?$/u.test(wordsIn(part).trim())
  if (nameOf(node) === 'sup') {
    const others = node.children.filter((part) => !isNoteLink(part))
    return (
      others.length < node.children.length && !/[\p{L}\p{N}]/u.test(others.map(wordsIn).join(''))
    )
  }
  if (!isNoteLink(node)) return false
  const isRaised = node.children.some((part) => nameOf(part) === 'sup')
  return isRaised || brackets === '[]' || isInSquareBrackets(node)
}

/** A wiki's `[edit]`, which older ones put before the title. */
function isEditSection(node: Tag): boolean {
  return hasEditClass(node) && isInSquareBrackets(node)
}

function isEditLink({brackets}: Surroundings, node: Tag): boolean {
  if (hasEditClass(node)) return partsOf(node).some((part) => nameOf(part.node) === 'a')
  const href = getAttribute(node, 'href')
  if (!href || node.children.some((child) => nameOf(child) === 'code')) return false
  const words = wordsIn(node)
  const saysEdit = /[\p{L}\p{N}]/u.test(words) ? editWords.test(words) : /edit/i.test(href)
  const evidence = [saysEdit, editUrl.test(href), brackets === '[]' || isInSquareBrackets(node)]
  // Any one of the three is true of ordinary links too.
  return evidence.filter(Boolean).length > 1
}

function hasEditClass(node: Tag): boolean {
  return classesOf(node).some((name) =>
    /\bedit([-_]?(section|link|page|button))?$/i.test(String(name)),
  )
}

function isLinkToTop(node: Tag): boolean {
  return /^#(top)?$/i.test(getAttribute(node, 'href') ?? '')
}

function isInSquareBrackets(node: Tag): boolean {
  return /^\[.*\]$/s.test(wordsIn(node).trim())
}

function hasAny(classes: readonly unknown[], wanted: ReadonlySet<unknown>): boolean {
  for (const name of classes) if (wanted.has(name)) return true
  return false
}
