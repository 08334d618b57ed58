// Fumadocs writes its search data before we run, as `export const structuredData`.
import type {Heading, Page} from '@rehype-toc-kit/model/internal'
import {isRecord} from '@rehype-toc-kit/options'
import type {ArrayExpression, ObjectExpression} from 'estree'
import {findExport, setString, stringAt} from './estree.js'
import {isMarkerText} from './marker-text.js'

const suffixes = /(?:\s*(?:\\?\{[^{}]*\}|\\?\[[!#][^\]]*\]))+\s*$/

/** Note the headings as Fumadocs saw them. The result brings its data up to date, after the steps. */
export function watchSearchData(page: Page): () => void {
  const byOldId = new Map(page.headings.map((heading) => [heading.ownId, heading]))
  const hadSuffix = new Set(page.headings.filter(({suffix}) => suffix))

  const update = (record: ObjectExpression): void => {
    for (const key of ['id', 'heading']) {
      const id = stringAt(record, key)
      const heading: Heading | undefined = id && byOldId.get(id.value)
      if (!heading) continue
      setString(id, heading.id)
      const content = stringAt(record, 'content')
      if (key === 'id' && content && hadSuffix.has(heading) && !heading.suffix) {
        setString(content, content.value.replace(suffixes, ''))
      }
    }
  }

  return () => {
    for (const list of arraysIn(findExport(page.modules, 'structuredData'))) {
      list.elements = list.elements.filter((record) => {
        if (record?.type !== 'ObjectExpression') return true
        update(record)
        return !isMarkerText(stringAt(record, 'content')?.value ?? '')
      })
    }
  }
}

/** The records stand in plain data, or in a function of the page's props. */
function* arraysIn(node: unknown): Generator<ArrayExpression> {
  if (typeof node !== 'object' || node === null) return
  if (isRecord(node) && node.type === 'ArrayExpression') yield node as unknown as ArrayExpression
  for (const inner of Object.values(node)) yield* arraysIn(inner)
}
