// TypeScript that compiled against the release, in a project that links to each build.
import {spawnSync} from 'node:child_process'
import {cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {site} from '../support/command.js'
import {roots} from './build.js'
import {importPaths, released, smallPackages} from './kits.js'

/** An import of every type that a released path exports. */
function importOfTypes({id, fileIn}, index) {
  const code = readFileSync(fileIn(roots.released).replace(/\.js$/, '.d.ts'), 'utf8')
  const declared = [...code.matchAll(/^export (?:interface|type) (\w+)/gm)].map(([, name]) => name)
  const listed = [...code.matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(
    ([, names]) => names.match(/\w+(?=\s*(?:,|$))/g) ?? [],
  )
  const names = [...declared, ...listed].map((name) => `${name} as ${name}${index}`)
  return `import type {${names.join(', ')}} from '${id}'\n`
}

/** These hold caches, which may go. `own-step.ts` pins the facts in them. */
const modelTypes = ['Page', 'Heading', 'Branch']

/** The release's declarations, but on the model of the build under test. */
function copyDeclarations(folder) {
  const filter = (file) => !file.endsWith('.js')
  cpSync(path.join(roots.released, 'dist'), folder, {recursive: true, filter})
  // Only one of the two builds may declare `file.data.toc`.
  const extract = path.join(folder, 'extract/extract-toc.d.ts')
  writeFileSync(extract, readFileSync(extract, 'utf8').replace(/^declare module[\s\S]*?^}/m, ''))
  const file = path.join(folder, 'core/model.d.ts')
  const declared = new RegExp(`^export interface (${modelTypes.join('|')}) `, 'gm')
  const names = `{${modelTypes.join(', ')}}`
  const rest = readFileSync(file, 'utf8').replace(declared, 'interface Released$1 ')
  writeFileSync(
    file,
    `import type ${names} from 'rehype-toc-kit/core'\nexport type ${names}\n${rest}`,
  )
}

/** Each module must serve wherever the released one did: every parameter, option and result. */
function assignmentOf({id, short}, index) {
  const twin = importPaths.find((it) => it.layout === 'umbrella' && it.short === short)
  const file = path.relative(path.join(roots.released, 'dist'), twin.fileIn(roots.released))
  const lines = Object.keys(released.umbrella[short]).map(
    (name) =>
      `export const ${name}_${index}: typeof import('./released/${file}').${name} = now${index}.${name}`,
  )
  return `import * as now${index} from '${id}'\n${lines.join('\n')}\n`
}

// The release shows that a failure is not the fault of the files.
test.each(Object.keys(roots))('released types compile against: %s', (build) => {
  const {cwd, at} = site({'package.json': '{"type": "module"}'})
  const link = (name, ...target) => {
    mkdirSync(path.dirname(at(`node_modules/${name}`)), {recursive: true})
    symlinkSync(path.join(roots[build], ...target), at(`node_modules/${name}`))
  }
  link('rehype-toc-kit')
  link('@types/node', 'node_modules/@types/node')
  for (const name of smallPackages) link(`@rehype-toc-kit/${name}`, 'packages', name)
  for (const name of ['hast', 'estree']) link(`@types/${name}`, 'node_modules/@types', name)
  for (const name of ['liquidjs', 'satteri', 'unified', 'vfile']) {
    link(name, 'test/node_modules', name)
  }
  const imports = importPaths.filter(({isCode}) => isCode).map(importOfTypes)
  expect(imports.join('')).toContain('ScanSettings as')
  writeFileSync(at('names.ts'), imports.join(''))
  copyDeclarations(at('released'))
  const modules = importPaths.filter(({isCode, layout}) => isCode && layout === 'umbrella')
  writeFileSync(at('signatures.ts'), modules.map(assignmentOf).join(''))
  cpSync(path.join(import.meta.dirname, 'own-step.ts'), at('own-step.ts'))
  cpSync(path.join(roots.released, 'test/install/consumer.ts'), at('consumer.ts'))

  const compile = (...args) => {
    const tsc = path.join(roots.today, 'node_modules/.bin/tsc')
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--types', 'node']
    const {status, stdout} = spawnSync(tsc, [...flags, ...args], {cwd, encoding: 'utf8'})
    return {status, stdout}
  }
  // With `--skipLibCheck`, a re-export of a name that is gone would pass as `any`.
  expect(compile('names.ts', 'signatures.ts', 'own-step.ts')).toEqual({status: 0, stdout: ''})
  expect(compile('--skipLibCheck', 'consumer.ts')).toEqual({status: 0, stdout: ''})
})
