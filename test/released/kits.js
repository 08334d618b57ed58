// Both builds, each as the umbrella and as the small packages, under the paths that were released.
import {readdirSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {roots} from './build.js'

const manifestOf = (...parts) => JSON.parse(readFileSync(path.join(...parts, 'package.json')))

export const smallPackages = readdirSync(path.join(roots.released, 'packages'))

/** Each import path: its `id`, the `short` name that both layouts share, and its file in a build. */
export const importPaths = ['', ...smallPackages.map((name) => `packages/${name}`)].flatMap(
  (folder) => {
    const {name, exports} = manifestOf(roots.released, folder)
    return Object.keys(exports).map((key) => {
      const id = path.posix.join(name, key)
      return {
        id,
        layout: folder ? 'small' : 'umbrella',
        short: id === 'rehype-toc-kit' ? 'toc' : path.posix.basename(id),
        isCode: !/\.(css|json)$/.test(id),
        fileIn: (root) => createRequire(path.join(root, folder, 'package.json')).resolve(id),
      }
    })
  },
)

async function loadKit(root, layout) {
  const folder = path.join(root, layout === 'small' ? 'packages/cli' : '')
  const kit = {bin: path.join(folder, manifestOf(folder).bin['rehype-toc-kit'])}
  for (const entry of importPaths) {
    if (entry.layout !== layout || !entry.isCode) continue
    kit[entry.short] = await import(pathToFileURL(entry.fileIn(root)).href)
  }
  return kit
}

const loadKits = async (root) => ({
  umbrella: await loadKit(root, 'umbrella'),
  small: await loadKit(root, 'small'),
})

/** `today.umbrella.core` is `rehype-toc-kit/core`, and `today.small.core` its small package. */
export const today = await loadKits(roots.today)
export const released = await loadKits(roots.released)

/** A file of the release's own test support, which later edits to ours cannot weaken. */
export function releasedSupport(name) {
  return import(pathToFileURL(path.join(roots.released, 'test/support', name)).href)
}

/** A library at the version that the release locked, whatever becomes of ours. */
export function releasedDependency(name) {
  const file = createRequire(path.join(roots.released, 'test/package.json')).resolve(name)
  return import(pathToFileURL(file).href)
}
