// tsc leaves the output of deleted sources behind, and it would be packed.
import {readdirSync, rmSync} from 'node:fs'

for (const folder of ['.', ...readdirSync('packages').map((name) => `packages/${name}`)]) {
  rmSync(`${folder}/dist`, {recursive: true, force: true})
}
