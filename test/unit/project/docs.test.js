import {execFileSync, spawnSync} from 'node:child_process'
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {slug} from 'github-slugger'
import {tocSchema} from 'rehype-toc-kit'
import {describe, expect, test} from 'vitest'
import {packages} from '../../../scripts/packages.js'
import {bin, site} from '../../support/command.js'
import {strayLinks} from '../../support/dom.js'
import {parse, select} from '../../support/pipelines.js'

const root = path.join(import.meta.dirname, '../../..')
const read = (file) => readFileSync(path.resolve(root, file), 'utf8')
const readmes = [
  'README.md',
  ...[...packages.values()].map((folder) => `${path.relative(root, folder)}/README.md`),
]
const manual = readdirSync(path.join(root, 'docs'), {recursive: true})
  .filter((file) => file.endsWith('.md'))
  .map((file) => `docs/${file}`)

/** A small package as the umbrella has it, or else its own build. */
function toImport(id) {
  const name = id.replace(/^@rehype-toc-kit(\/toc\b|\/compat|\/hosts)?/, '')
  const isInUmbrella = `.${name}` in JSON.parse(read('package.json')).exports
  return isInUmbrella
    ? `rehype-toc-kit${name}`
    : path.join(packages.get(name.slice(1)), 'dist/index.js')
}

test.each([...readmes, 'docs/steps.md'])('the example in %s prints what it says', (file) => {
  const [, language, code, output] =
    /```(js|sh)\n((?:(?!```)[\s\S])*)```\n\n```\w+\n([\s\S]*?)```/.exec(read(file))
  const [command, args, input] =
    language === 'sh'
      ? ['sh', [], code.replace('npx rehype-toc-kit', `"${bin}"`)]
      : ['node', ['--input-type=module'], code.replace(/@rehype-toc-kit[^']*/g, toImport)]
  expect(execFileSync(command, args, {cwd: import.meta.dirname, input, encoding: 'utf8'})).toBe(
    output,
  )
})

test.each([...readmes, ...manual])('the links in %s land', (file) => {
  for (const [link, target, fragment] of read(file).matchAll(
    /\]\((?!https:)([^)#]*)#?([^)]*)\)/g,
  )) {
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
  for (const name of options) expect(read('docs/options.md')).toContain(`\`${name}\``)
  const flagsIn = (text) => text.match(/(?<![\w-])--[a-z][\w-]*/g)
  const documented = ['--help', '--version', ...flagsIn(read('docs/command.md'))]
  const flags = flagsIn(site().run('--help').stdout)
  expect(flags.filter((flag) => !documented.includes(flag))).toEqual([])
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
