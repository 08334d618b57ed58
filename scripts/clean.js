// tsc leaves the output of deleted sources behind, and it would be packed.
import {rmSync} from 'node:fs'
import {packages} from './packages.js'

for (const folder of ['.', ...packages.values()]) {
  rmSync(`${folder}/dist`, {recursive: true, force: true})
}
