// The code blocks of docs/recipes, which these tests run as they stand.
import {readFileSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {root, shell} from './projects.js'

export function blocksOf(page) {
  const text = readFileSync(path.join(root, 'docs/recipes', page), 'utf8')
  return [...text.matchAll(/^```tsx?\n(.*?)^```/gms)].map(([, code]) => code)
}

/** Save each block under the name in its first line, as a reader would. Gives those names. */
export function paste(page, folder) {
  return blocksOf(page).map((code) => {
    const [, name] = /^\/\/ (\S+)/.exec(code)
    writeFileSync(path.join(folder, name), code)
    return name
  })
}

/** Compile under `strict`, with the other settings of a project that has a bundler. */
export function compile(folder, ...args) {
  const flags = '--strict --skipLibCheck --module preserve --jsx react-jsx'.split(' ')
  return shell(folder, path.join(root, 'node_modules/.bin/tsc'), ...flags, ...args)
}
