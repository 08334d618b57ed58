// What a page that uses partials imports. It runs where the page runs.

import {hasEnoughEntries, listOf} from '@rehype-toc-kit/insert/internal'
import type {Levels, Node, Section, TocEntry} from '@rehype-toc-kit/model/internal'
import {nest, ownNumberTest, text} from '@rehype-toc-kit/model/internal'
import type {Imports, List, Module} from './plan.js'
import {joinRows, type Placed, select} from './rows.js'
import {resolveScopes, type Scope} from './scopes.js'

/** What only the compiled page has. */
interface Jsx {
  create(tag: unknown, props: object, key: number): unknown
  components: Record<string, unknown>
  /** The values of the expressions in its own labels, by their code. */
  values: Record<string, unknown>
  /** The name of the prop for classes. */
  className: string
}

interface MarkdownProps {
  _toc: Scope | undefined
  module: Module
  wrap(html: string): unknown
}

/** Join a page and its partials. Only the code that `partials: true` generates should call this. */
export function joinPartials(plan: string, imports: Imports) {
  const page = resolveScopes(plan, imports)
  const rows = joinRows(page)
  const {isNumbered} = page.plan
  const numberOf = ({heading, number}: Section<Placed>): string =>
    isNumbered ? heading.entry.number : number
  const toEntry = (section: Section<Placed>): TocEntry => ({
    ...section.heading.entry,
    number: numberOf(section),
    children: section.children.map(toEntry),
  })

  return {
    uses: page.uses,
    numbers: page.numbers,
    entries: (levels: Levels): TocEntry[] =>
      nest(select(rows, {levels, omitted: []}), rows).map(toEntry),
    sectionName: (marker: number, fallback: string): string =>
      rows.findLast(({at}) => at < marker)?.entry.value || fallback,
    shows: (list: List): boolean => hasEnoughEntries(select(rows, list).length, list.options),
    items(list: List, jsx: Jsx): unknown[] {
      const options = {numbered: isNumbered, ...list.options}
      const hasOwnNumber = ownNumberTest(rows.map(({entry}) => entry))
      const {children} = listOf(nest(select(rows, list), rows), options, (section) => {
        const {entry, label} = section.heading
        const {value, href, depth, dir, lang} = entry
        return {
          href,
          depth,
          number: !isNumbered && hasOwnNumber(value, section.number) ? '' : numberOf(section),
          label: label && options.labels !== 'text' ? label : [text(value)],
          language: {...(dir && {dir}), ...(lang && {lang})},
        }
      })
      return toJsx(children, jsx)
    },
    AstroMarkdown,
  }
}

function toJsx(nodes: Node[], jsx: Jsx): unknown[] {
  return nodes.map((node, key) => {
    if (node.type === 'text') return node.value
    if (node.type !== 'element') return 'value' in node ? jsx.values[node.value] : undefined
    const {className, ...rest} = node.properties
    const classes = className && {[jsx.className]: [className].flat().join(' ')}
    const children = toJsx(node.children, jsx)
    const props = {...classes, ...rest, children: children.length > 1 ? children : children[0]}
    return jsx.create(jsx.components[node.tagName] ?? node.tagName, props, key)
  })
}

/** Astro compiles a `.md` file to a string of HTML, which takes no props. */
async function AstroMarkdown({_toc, module, wrap}: MarkdownProps): Promise<unknown> {
  const html = (await module.compiledContent?.()) ?? ''
  const content = html.replace(/<!--toc-list-->.*?<!--\/toc-list-->/gs, '')
  if (!_toc) return wrap(content)
  const numbers = _toc.numbers.values()
  const numbered = content.replace(
    /(<span class="toc-number">)[\d.]+(<\/span> )/g,
    (_, start, end) => {
      const number = numbers.next().value
      return number ? start + number + end : ''
    },
  )
  return wrap(_toc.follow(numbered, 'set:html'))
}
