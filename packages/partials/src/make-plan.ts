import {evaluateText} from '@rehype-toc-kit/mdx'
import {type Heading, listedHeadings, type Page, toEntries} from '@rehype-toc-kit/model/internal'
import {readPageOptions} from '@rehype-toc-kit/options'
import type {JsxElement, Node, Parent} from '@rehype-toc-kit/tree'
import {element, getAttribute, isExpression, isTag, nameOf, printValue} from '@rehype-toc-kit/tree'
import type {Properties} from 'hast'
import {find, hastToReact, html, svg} from 'property-information'
import {isList} from './lists.js'
import type {Plan, Row, Use} from './plan.js'
import {isComponent} from './references.js'
import type {Found} from './uses.js'

/** `isReact`: the JSX runtime takes React's names for attributes, and a style as an object. */
export function makePlan(page: Page, uses: Found[], specifiers: string[], isReact: boolean): Plan {
  // With `enabled: false` the page opts in, and its partials need not.
  const enabled = readPageOptions(page.frontMatter, () => {}).enabled ?? true
  const listed = new Set(listedHeadings({...page, enabled}, {minLevel: 1, maxLevel: 6}))
  const toRow = (heading: Heading): Row[] =>
    toEntries(page, [{heading, number: '', children: []}]).map((entry) => ({
      entry,
      label: heading.label && toLabel(heading.label, isReact),
    }))
  const toUse = (use: Found): Use => ({
    module: specifiers.indexOf(use.specifier),
    isListed: enabled && use.isListed,
    values: use.inCode ? {} : valuesOf(use.node as JsxElement),
  })

  const slots: Plan['items'][] = [[], ...page.headings.map((h) => (listed.has(h) ? toRow(h) : []))]
  for (const use of uses) slots[use.after]?.push(toUse(use))
  return {items: slots.flat(), ...idsOf(page), hrefPrefix: page.settings.hrefPrefix}
}

function idsOf(page: Page): Pick<Plan, 'ids' | 'fixed' | 'reserved'> {
  const [ids, fixed] = [new Set<string>(), new Set<string>()]
  const visit = ({children}: Parent): void => {
    for (const node of children.filter(isTag)) {
      if (isList(page, node)) continue
      const name = nameOf(node)
      const id = getAttribute(node, 'id')
      const target = name === 'a' && getAttribute(node, 'name')
      if (id) (isComponent(name) ? fixed : ids).add(id)
      if (target) ids.add(target)
      visit(node)
    }
  }
  visit(page.tree)
  const reserved = [...page.ids.keys(), ...page.notes.reservedIds].filter((id) => !ids.has(id))
  return {ids: [...ids], fixed: [...fixed], reserved}
}

function valuesOf({attributes}: JsxElement): Use['values'] {
  const values: Use['values'] = {}
  for (const {name, value} of attributes) {
    const known = typeof value === 'string' ? value : value && evaluateText(value.value, undefined)
    if (name && known) values[`props.${name}`] = known
  }
  return values
}

function toLabel(nodes: Node[], isReact: boolean, inSvg = false): Node[] {
  return nodes.flatMap((node): Node[] => {
    if (node.type === 'text') return [node]
    if (node.type !== 'element') {
      return isExpression(node) && 'value' in node
        ? [{type: 'mdxTextExpression', value: node.value.trim()}]
        : []
    }
    const isSvg = inSvg || node.tagName === 'svg'
    const props: Record<string, unknown> = {}
    for (const [key, given] of Object.entries(node.properties)) {
      const {attribute, property, space} = find(isSvg ? svg : html, key)
      const value = printValue(given)
      if (!isReact || !space) props[attribute] = value
      else if (attribute === 'style') props.style = toStyle(value ?? '')
      else props[hastToReact[property] ?? property] = value
    }
    return [element(node.tagName, props as Properties, toLabel(node.children, isReact, isSvg))]
  })
}

function toStyle(css: string): Record<string, string> {
  const toKey = (name: string): string =>
    name.startsWith('--') ? name : name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())
  const declarations = css.matchAll(/([\w-]+)\s*:((?:\([^)]*\)|[^;])*)/g)
  return Object.fromEntries(
    [...declarations].map(([, name = '', value = '']) => [toKey(name), value.trim()]),
  )
}
