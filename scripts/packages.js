import {readFileSync} from 'node:fs'
import path from 'node:path'

const root = path.join(import.meta.dirname, '..')
const {references} = JSON.parse(readFileSync(path.join(root, 'tsconfig.json'), 'utf8'))

/** Each package's folder, by its name: `slug` is in `packages/plugins/slug`. */
export const packages = new Map(
  references.map((reference) => [path.basename(reference.path), path.join(root, reference.path)]),
)
