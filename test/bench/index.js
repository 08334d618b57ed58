// `npm run bench` runs every part, and `npm run bench -- transform` one.
import {spawnSync} from 'node:child_process'
import {machine} from './measure.js'

const parts = [
  'transform',
  'growth',
  'shapes',
  'strings',
  'import',
  'satteri',
  'bundle',
  'spy',
  'command',
  'threads',
  'site-growth',
]
const wanted = process.argv.length > 2 ? process.argv.slice(2) : parts

console.log(machine)
for (const part of wanted) {
  if (!parts.includes(part))
    throw new Error(`No benchmark '${part}': choose from ${parts.join(', ')}`)
  // A process each, so that one part's heap does not slow the next.
  const args = ['--expose-gc', `${import.meta.dirname}/${part}.js`]
  if (spawnSync(process.execPath, args, {stdio: 'inherit'}).status !== 0) process.exitCode = 1
}
