// Sets Nuxt up, which parses the content, and prints the pages that Nuxt Content has stored.
import {DatabaseSync} from 'node:sqlite'
import {loadNuxt} from 'nuxt'

const nuxt = await loadNuxt({cwd: '.'})
await nuxt.close()

const rows = new DatabaseSync('.data/content/contents.sqlite').prepare(
  'SELECT * FROM _content_pages',
)
const toPage = ({stem, title, description, body, meta}) => [
  stem,
  {title, description, body: JSON.parse(body), meta: JSON.parse(meta)},
]
console.log(`\n${JSON.stringify(Object.fromEntries(rows.all().map(toPage)))}`)
