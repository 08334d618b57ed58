// What only Nextra 3 needs.
import {type Heading, isRecord, nameOf, type Page} from '@rehype-toc-kit/model/internal'
import {findExport, propertyOf} from '../shared/estree.js'

/** Nextra 3 adds an export `title` to each page. Nextra 4 has `metadata` in its place. */
export function isNextra3({modules}: Page): boolean {
  return modules.some((node) => !node.position && findExport([node], 'title'))
}

/** Nextra 3 sets `file.data.title` also where it comes from the front matter. */
export function hasOwnTitle({modules}: Page): boolean {
  const frontMatter = findExport(modules, 'frontMatter')?.init
  return frontMatter?.type === 'ObjectExpression' && Boolean(propertyOf(frontMatter, 'title'))
}

/** A link cannot open a tab here, so Nextra lists no heading in one. */
export function isInTab({parent}: Heading): boolean {
  return /^(Tabs\.)?Tab$/.test(nameOf(parent.node))
}

/**
 * The search data has a key for each section, written as `id#heading`. Note the headings as Nextra
 * saw them. The result brings the keys up to date, after the steps.
 */
export function watchSearchData(page: Page): () => void {
  const inMarkdown = page.headings.filter(({node}) => node.type === 'element')
  const byOldId = new Map(inMarkdown.map(({ownId = '', node}) => [ownId, node]))

  return () => {
    const {data} = page.file
    if (!isRecord(data.structurizedData)) return
    const byNode = new Map(page.headings.map((heading) => [heading.node, heading]))
    const sections = Object.entries(data.structurizedData).map(([key, text]) => {
      const node = key.includes('#') && byOldId.get(key.slice(0, key.indexOf('#')))
      const heading = node && byNode.get(node)
      return [heading ? `${heading.id}#${heading.text}` : key, text]
    })
    data.structurizedData = Object.fromEntries(sections)
  }
}
