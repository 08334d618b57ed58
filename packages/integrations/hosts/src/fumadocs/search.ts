// Fumadocs writes its search data before we run, as `export const structuredData`.

import {getAttribute, isMarkerText, type Page} from '@rehype-toc-kit/model/internal'
import type {ArrayExpression, ObjectExpression, Property} from 'estree'
import {findExport, nodesOfType, propertyOf, setString, stringOf} from '../shared/estree.js'
import {warnOfHost} from '../shared/generator.js'
import {useTestedVersion} from '../shared/versions.js'
import {textMark} from './marks.js'

const suffixes = /(?:\s*(?:\\?\{[^{}]*\}|\\?\[[!#][^\]]*\]))+\s*$/
const attributeLine = /^\\?\{:\s*(#|\.no\\?_toc|data-toc-)[^{}]*\}$/

/** Note the headings as Fumadocs saw them. The result brings its data up to date, after the steps. */
export function watchSearchData(page: Page): () => void {
  const inMarkdown = page.headings.filter(({node}) => node.type === 'element')
  const byOldId = new Map(inMarkdown.map(({ownId = '', node, suffix}) => [ownId, {node, suffix}]))
  let isUnderstood = false

  const update = (record: ObjectExpression): void => {
    const id = propertyOf(record, 'id')
    const target = id ?? propertyOf(record, 'heading')
    const oldId = target && idIn(page, target)
    const old = oldId === undefined ? undefined : byOldId.get(oldId)
    // A step may have scanned the page anew.
    const heading = old && page.headings.find(({node}) => node === old.node)
    if (!heading) return
    isUnderstood = true
    if (heading.id !== oldId) setString(target, heading.id)
    if (!id) return
    const content = propertyOf(record, 'content')
    const words = stringOf(content)?.replace(textMark, '')
    if (old.suffix && !heading.suffix)
      setString(content, words?.replace(suffixes, '') ?? heading.text)
    else if (words) setString(content, words)
  }

  return () => {
    const data = findExport(page.modules, 'structuredData')
    // The records stand in plain data, or in a function of the page's props.
    for (const list of nodesOfType<ArrayExpression>(data, 'ArrayExpression')) {
      list.elements = list.elements.filter((record) => {
        if (record?.type !== 'ObjectExpression') return true
        update(record)
        const content = stringOf(propertyOf(record, 'content')) ?? ''
        return !isMarkerText(content) && !attributeLine.test(content)
      })
    }
    const hasMoved = [...byOldId].some(([id, {node}]) => id && getAttribute(node, 'id') !== id)
    if (hasMoved && !isUnderstood && (data || page.file.data.structuredData)) {
      warnOfHost(
        page.file,
        `Fumadocs’ search does not follow the ids that changed: ${useTestedVersion('Fumadocs')}`,
      )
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
