// Users' programs, compiled against the tarball. Each is compiled alone, so none lends another a type.
import {cpSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {beforeAll, expect, test} from 'vitest'
import {projectFolder, root, shell, tarball} from '../support/projects.js'
import {paste} from '../support/recipes.js'

const libraries = [
  '@stefanprobst/rehype-extract-toc@3.0.0',
  '@types/mdx@2.0.13',
  '@types/react@19.3.4',
  'hast-util-heading-rank@3.0.0',
  'hast-util-to-string@3.0.1',
  'hastscript@9.0.1',
  'rehype-parse@9.0.1',
  'rehype-stringify@10.0.1',
  'unified@11.0.5',
  'unist-util-visit@5.0.0',
]

const folder = projectFolder('types')
beforeAll(async () => {
  writeFileSync(path.join(folder, 'package.json'), '{"private": true, "type": "module"}')
  await shell(folder, 'npm', 'install', '--no-audit', '--no-fund', tarball, ...libraries)
  cpSync(path.join(import.meta.dirname, 'programs'), folder, {recursive: true})
  paste('typescript.md', folder)
})

const compile = (...args) =>
  shell(folder, path.join(root, 'node_modules/.bin/tsc'), '--strict', ...args)

async function printedBy(name, ...flags) {
  await compile('--module', 'nodenext', '--outDir', 'out', ...flags, `${name}.ts`)
  return shell(folder, 'node', `out/${name}.js`)
}

test('`file.data.toc` is typed where only /extract is imported', async () => {
  expect(await printedBy('extract-only')).toBe('a undefined\n')
})

test('unified’s utilities take our nodes, and we take theirs', async () => {
  expect(await printedBy('hast-types')).toBe('A c 2\nb\n<p>#a<br/></p>\n<p>#a<br/></p>\n')
})

test.each(['preserve', 'nodenext'])('/mdx types the export of a page, under %s', async (module) => {
  // `@types/mdx` names the global `JSX`, which React 19 no longer has.
  const flags = ['--module', module, '--jsx', 'react-jsx', '--skipLibCheck']
  const check = (...files) => compile('--noEmit', ...flags, 'mdx-page.tsx', ...files)
  await check('toc.d.ts')
  await expect(check('--types', 'mdx')).rejects.toThrow('TS2614')
})

test('beside another package’s `file.data.toc`, a key of one’s own is typed', async () => {
  await expect(printedBy('two-tocs')).rejects.toThrow('TS2717')
  expect(await printedBy('two-tocs', '--skipLibCheck')).toBe('#a A\n')
})
