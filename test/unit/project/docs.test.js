import {spawnSync} from 'node:child_process'
import {existsSync} from 'node:fs'
import path from 'node:path'
import {slug} from 'github-slugger'
import {tocSchema} from 'rehype-toc-kit'
import {describe, expect, test} from 'vitest'
import {packages} from '../../../scripts/packages.js'
import {site} from '../../support/command.js'
import {strayLinks} from '../../support/dom.js'
import {linksIn, manual, read} from '../../support/manual.js'
import {parse, select} from '../../support/pipelines.js'

const root = path.join(import.meta.dirname, '../../..')
const readmes = [...packages.values()].map((folder) => `${path.relative(root, folder)}/README.md`)

test.each([...readmes, ...manual])('the links in %s land', (file) => {
  for (const link of linksIn(file).filter((url) => !url.startsWith('https:'))) {
    const [target, fragment] = link.split('#')
    const linked = path.resolve(root, target ? path.join(path.dirname(file), target) : file)
    expect(existsSync(linked), link).toBe(true)
    if (!fragment) continue
    const ids = [...read(linked).matchAll(/^#+ (.*)/gm)].map(([, title]) => slug(title))
    expect(ids, link).toContain(fragment)
  }
})

test('every option and flag is in the manual', () => {
  const options = Object.entries(tocSchema).flatMap(([name, {schema}]) =>
    Object.keys(schema ?? {[name]: 0}),
  )
  for (const name of options) expect(read('docs/options.md')).toMatch(RegExp(`\`${name}[\`:]`))
  const flagsIn = (text) => text.match(/(?<![\w-])--[a-z][\w-]*/g)
  const documented = ['--help', '--version', ...flagsIn(read('docs/command.md'))]
  const flags = flagsIn(site().run('--help').stdout)
  expect(flags.filter((flag) => !documented.includes(flag))).toEqual([])
})

test('the README leads to every page of the manual', () => {
  const linked = linksIn('README.md')
  expect(manual.slice(1).filter((file) => !linked.includes(file))).toEqual([])
})

describe('what npm start runs', () => {
  const start = (files, ...args) => {
    const {cwd, read: readOutput} = site(files)
    const script = path.join(root, 'examples/quickstart/index.js')
    const env = {...process.env, INIT_CWD: cwd}
    return {...spawnSync('node', [script, ...args], {cwd, env, encoding: 'utf8'}), readOutput}
  }

  test('prints the sample’s outline and writes its page', () => {
    const {stdout, readOutput} = start({})
    expect(stdout).toContain('    1.3.1 Recipe  #recipe-1\n')
    expect(select('.toc-sidebar a', readOutput('out/guide.html'))).toHaveLength(10)
    expect(strayLinks(parse(readOutput('out/guide.html')))).toEqual([])
  })

  test.each([
    ['my notes.md', '\uFEFF---\r\ntoc: {maxLevel: 2}\r\n---\r\n## Größe\r\n### No'],
    ['part.html', '<h2>Größe</h2>'],
    ['page.HTM', Buffer.from('\uFEFF<!doctype html><h2>Größe</h2>', 'utf16le')],
  ])('reads %s', (name, content) => {
    const {stdout, readOutput} = start({[name]: content}, name)
    expect(stdout).toMatch(/^1 Größe {2}#größe\n\nWrote/)
    expect(select('nav a', readOutput(`out/${path.parse(name).name}.html`))).toHaveLength(1)
  })

  test('says what is wrong with a file', () => {
    expect(start({}, 'gone.md')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no such file'),
    })
  })
})
