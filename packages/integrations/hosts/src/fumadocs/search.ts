// Fumadocs writes its search data before we run, as `export const structuredData`.

import {isMarkerText, isRecord, type Page} from '@rehype-toc-kit/model/internal'
import type {ArrayExpression, ObjectExpression, Property} from 'estree'
import {findExport, propertyOf, setString, stringOf} from '../shared/estree.js'

const suffixes = /(?:\s*(?:\\?\{[^{}]*\}|\\?\[[!#][^\]]*\]))+\s*$/
const attributeLine = /^\\?\{:\s*(#|\.no\\?_toc|data-toc-)[^{}]*\}$/

/** Note the headings as Fumadocs saw them. The result brings its data up to date, after the steps. */
export function watchSearchData(page: Page): () => void {
  const inMarkdown = page.headings.filter(({node}) => node.type === 'element')
  const byOldId = new Map(inMarkdown.map(({ownId = '', node, suffix}) => [ownId, {node, suffix}]))

  const update = (record: ObjectExpression): void => {
    const id = propertyOf(record, 'id')
    const target = id ?? propertyOf(record, 'heading')
    const oldId = target && idIn(page, target)
    const old = oldId === undefined ? undefined : byOldId.get(oldId)
    // A step may have scanned the page anew.
    const heading = old && page.headings.find(({node}) => node === old.node)
    if (!heading) return
    if (heading.id !== oldId) setString(target, heading.id)
    if (!id || !old.suffix || heading.suffix) return
    const content = propertyOf(record, 'content')
    setString(content, stringOf(content)?.replace(suffixes, '') ?? heading.text)
  }

  return () => {
    for (const list of arraysIn(findExport(page.modules, 'structuredData'))) {
      list.elements = list.elements.filter((record) => {
        if (record?.type !== 'ObjectExpression') return true
        update(record)
        const content = stringOf(propertyOf(record, 'content')) ?? ''
        return !isMarkerText(content) && !attributeLine.test(content)
      })
    }
  }
}

/** From the first heading that holds an expression, each id is written as `_headingIds(props)[n]`. */
function idIn({file}: Page, property: Property): string | undefined {
  const {value} = property
  if (value.type !== 'MemberExpression' || value.property.type !== 'Literal')
    return stringOf(property)
  const index = `[${value.property.value}]`
  const codes = Object.entries(file.data._headingIds ?? {})
  return codes.find(([, code]) => String(code).endsWith(index))?.[0]
}

/** The records stand in plain data, or in a function of the page's props. */
function* arraysIn(node: unknown): Generator<ArrayExpression> {
  if (typeof node !== 'object' || node === null) return
  if (isRecord(node) && node.type === 'ArrayExpression') yield node as unknown as ArrayExpression
  for (const inner of Object.values(node)) yield* arraysIn(inner)
}
