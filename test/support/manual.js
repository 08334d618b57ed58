// The manual's pages, and the code blocks and tables in them.
import {readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {selectAll} from 'hast-util-select'
import {toString} from 'hast-util-to-string'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

const root = path.join(import.meta.dirname, '../..')
const markdown = unified().use(remarkParse).use(remarkGfm).use(remarkRehype)

export const read = (file) => readFileSync(path.resolve(root, file), 'utf8')

export const manual = [
  'README.md',
  ...readdirSync(path.join(root, 'docs'), {recursive: true})
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
]

/** Each code block, as mdast has it: `{lang, meta, value, position}`. */
export function blocksIn(file) {
  return markdown.parse(read(file)).children.filter(({type}) => type === 'code')
}

const treeOf = (file) => markdown.runSync(markdown.parse(read(file)))

export function linksIn(file) {
  return selectAll('a, img', treeOf(file)).map(({properties}) => properties.href ?? properties.src)
}

/** Each row of each table, as an object of its cells' text by the column's title. */
export function rowsIn(file) {
  return selectAll('table', treeOf(file)).flatMap((table) => {
    const [titles, ...rows] = selectAll('tr', table).map((row) =>
      selectAll('th, td', row).map((cell) => toString(cell)),
    )
    return rows.map((cells) => Object.fromEntries(titles.map((title, at) => [title, cells[at]])))
  })
}
