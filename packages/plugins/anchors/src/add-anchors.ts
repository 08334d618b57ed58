import type {AnchorPosition, Heading, Node, Page, Step, Tag} from '@rehype-toc-kit/model/internal'
import {
  atLevels,
  attach,
  copyNodes,
  copyProperties,
  element,
  getAttribute,
  hasAttribute,
  hasPermalink,
  hrefOf,
  isLinkOrButton,
  isPermalinkSign,
  levelsFor,
  listingOf,
  markInside,
  movePermalinks,
  nameOf,
  splitWords,
  toLevels,
  toNodes,
  warn,
} from '@rehype-toc-kit/model/internal'
import {ensureIds} from '@rehype-toc-kit/slug/internal'
import type {Element, Properties} from 'hast'
import type {AnchorsOptions} from './options.js'
import {staleTarget} from './permalinks.js'

/** Link each listed heading to itself. */
export function anchorsStep(options: AnchorsOptions): Step {
  const levels = toLevels(options)
  const createAnchor = anchorFactory(options)
  const {position: wanted = 'prepend', skipped} = options

  return (page) => {
    ensureIds(page)
    const isInLink = markInside(page, (node) => isLinkOrButton(node) || actsAsButton(node))
    const {shown, listed} = listingOf(page)
    for (const heading of atLevels(skipped ? shown : listed, levelsFor(page, levels))) {
      // Starlight and Sphinx bring their own; a second one would show twice.
      if (hasPermalink(page, heading)) continue
      const stale = staleTarget(page, heading)
      if (stale !== undefined) {
        movePermalinks(page, heading, stale)
      } else if (!isInLink(heading.parent) && !actsAsButton(heading.node)) {
        const position = wanted === 'wrap' && !canWrap(heading) ? 'append' : wanted
        attach(page, heading, position, createAnchor(page, heading, position))
      } else warnOfOpenTarget(page, heading)
    }
  }
}

/** A click on a link in it would do two things. */
function actsAsButton(node: Tag): boolean {
  return getAttribute(node, 'role') === 'button'
}

/** Authors write `<a name="x" />`, and do not know that it goes on to the end of the page. */
function warnOfOpenTarget(page: Page, heading: Heading): void {
  const {node, firstHeading} = heading.parent
  if (nameOf(node) !== 'a' || hasAttribute(node as Tag, 'href')) return
  if (page.allHeadings[firstHeading] === heading) return
  const reason = 'This `<a>` is still open at later headings, so they get no anchor: add `</a>`'
  warn(page, 'open-target', reason, node as Tag)
}

/** A link around nothing but `#` would pass for a permalink, and the heading for empty. */
function canWrap(heading: Heading): boolean {
  return !heading.isInteractive && !isPermalinkSign(heading.text)
}

type Factory = (page: Page, heading: Heading, position: AnchorPosition) => Element

function anchorFactory(options: AnchorsOptions): Factory {
  const {className = 'anchor', label = 'Link to {text}', content} = options
  const classes = splitWords([className].flat().join(' '))
  const fixed = typeof content === 'function' ? [] : toNodes(content, 'content')

  const createContent = (heading: Heading): Node[] => {
    if (typeof content === 'function') return copyNodes(toNodes(content(heading), 'content'))
    if (content !== undefined) return copyNodes(fixed)
    return [element('span', {className: ['octicon', 'octicon-link']}, [])]
  }

  return (page, heading, position) => {
    const href = hrefOf(page, heading)
    const isInside = position === 'prepend' || position === 'append'
    const className = classes.slice()
    const properties: Properties = isInside
      ? {className, href, ariaHidden: 'true', tabIndex: -1}
      : {className, href}
    if (className.length === 0) delete properties.className
    if (options.properties) Object.assign(properties, copyProperties(options.properties))
    if (position === 'wrap') {
      // Hidden, or the next run would read it as a part of the heading's text.
      const inner = content === undefined ? [] : createContent(heading)
      return element(
        'a',
        properties,
        inner.length > 0 ? [element('span', {ariaHidden: 'true'}, inner)] : [],
      )
    }
    if (String(properties.ariaHidden) !== 'true') {
      properties.ariaLabel ??= label.replaceAll('{text}', () => heading.text || heading.value)
    }
    return element('a', properties, createContent(heading))
  }
}
