import {readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'

const root = path.join(import.meta.dirname, '../fixtures/pages')

/**
 * Each folder `SUBJECT/CASE`: `input.*`, `fixture.json`, and the expected `output.html` and
 * `outline.txt`.
 */
export const fixtures = readdirSync(root).flatMap((subject) =>
  readdirSync(path.join(root, subject)).map((name) => readFixture(`${subject}/${name}`)),
)

function readFixture(name) {
  const folder = path.join(root, name)
  const read = (file) => readFileSync(path.join(folder, file), 'utf8')
  return {
    name,
    ...JSON.parse(read('fixture.json')),
    input: read(readdirSync(folder).find((file) => file.startsWith('input.'))),
    outline: read('outline.txt').split('\n').filter(Boolean),
    outputPath: path.join(folder, 'output.html'),
  }
}
