// What a page that uses partials imports. It runs where the page runs.
import {listOf} from '@rehype-toc-kit/insert/internal'
import {nest, type Section, type TocEntry} from '@rehype-toc-kit/model/internal'
import type {Levels} from '@rehype-toc-kit/options'
import {type Node, serialize, text, textContent, tidy} from '@rehype-toc-kit/tree'
import type {Imports, List, Module, Row, Use} from './plan.js'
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

type Listed = Row & {depth: number}

/** Join a page and its partials. Only the code that `partials: true` generates should call this. */
export function joinPartials(plan: string, imports: Imports) {
  const page = resolveScopes(plan, imports)
  const rows = rowsOf(page)
  const within = ({minLevel, maxLevel}: Levels): Listed[] =>
    rows.filter(({depth}) => depth >= minLevel && depth <= maxLevel)

  return {
    uses: page.uses,
    entries: (levels: Levels): TocEntry[] => toEntries(nest(within(levels))),
    shows: ({levels, options}: List): boolean =>
      within(levels).length >= Math.max(options.minEntries ?? 1, 1),
    items({levels, options}: List, jsx: Jsx): unknown[] {
      const list = listOf(nest(within(levels)), options, ({heading, number}) => {
        const {entry, label} = heading
        const isRich = label && options.labels !== 'text'
        return {...entry, number, label: isRich ? label : [text(entry.value)]}
      })
      return toJsx(list.children, jsx)
    },
    AstroMarkdown,
  }
}

function rowsOf({plan, uses, suffixes}: Scope, values?: Use['values']): Listed[] {
  const scopes = uses.values()
  return plan.items.flatMap((item) => {
    if (!('entry' in item)) {
      const scope = scopes.next().value
      return scope && item.isListed ? rowsOf(scope, item.values) : []
    }
    const {entry, label} = values ? withValues(item, values) : item
    const {id, href, depth} = entry
    const suffix = suffixes.get(id) ?? ''
    return {entry: {...entry, id: id + suffix, href: href + suffix}, label, depth}
  })
}

/** `## With {props.tool}` is how two uses of one partial are told apart. */
function withValues({entry, label}: Row, values: Use['values']): Row {
  let isChanged = false
  const fill = (node: Node): Node => {
    if (node.type === 'element') return {...node, children: node.children.map(fill)}
    if (node.type !== 'mdxTextExpression') return node
    isChanged = true
    return text(values[node.value] ?? '')
  }
  const filled = label?.map(fill)
  if (!filled || !isChanged) return {entry, label}
  const value = tidy(filled.map(textContent).join(''))
  return {entry: {...entry, value, ...(entry.html && {html: serialize(filled)})}, label: filled}
}

function toEntries(sections: Section<Listed>[]): TocEntry[] {
  return sections.map(({heading, number, children}) => ({
    ...heading.entry,
    number,
    children: toEntries(children),
  }))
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
  return wrap(_toc ? _toc.follow(content, 'set:html') : content)
}
