import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {addToc} from 'rehype-toc-kit/html'
import {describe, expect, test} from 'vitest'
import {bin, site} from '../../support/command.js'
import {outlineOf, select} from '../../support/pipelines.js'

const page = '<h1>Guide</h1>\n<h2>Use</h2>\n<h3>More</h3>\n'
const done = addToc(page).html

describe('modes', () => {
  test('standard input and one file go to standard output', () => {
    const {run} = site({'a.html': page})
    expect(run('', {input: page})).toMatchObject({status: 0, stdout: done, stderr: ''})
    expect(run('a.html')).toMatchObject({status: 0, stdout: done, stderr: ''})
  })

  test('--check fails until --write has run', () => {
    const {run, read} = site({'s/a.html': page, 's/é b/C.HTM': page, 's/x.txt': page})
    expect(run('--check s')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('s/a.html:1:1: error'),
    })
    expect(read('s/a.html')).toBe(page)
    expect(run('--write s')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^2 pages: 2 changed .*\n$/),
    })
    expect(['s/a.html', 's/é b/C.HTM', 's/x.txt'].map(read)).toEqual([done, done, page])
    expect(run('--check s').status).toBe(0)
  })

  test('--out-dir keeps the layout, and does not read its own copies', () => {
    const {run, read} = site({'a/index.html': page, 'b/index.html': '<p>Plain</p>'})
    run('--out-dir out .')
    expect(run('--out-dir out .').stderr).toMatch(/^2 pages/)
    expect(['a/index.html', 'out/a/index.html', 'out/b/index.html'].map(read)).toEqual([
      page,
      done,
      '<p>Plain</p>',
    ])
    run('-o two a/index.html b/index.html')
    expect(read('two/a/index.html')).toBe(done)
  })

  test('--json gives one index, here of a glob', () => {
    const {run, read} = site({'s/a.html': page, 's/[id]/b.html': '<h2>B</h2>', 's/c.htm': page})
    const {version, pages} = JSON.parse(run('--json s/**/*.html s/a.html').stdout)
    expect(version).toBe(1)
    expect(pages).toEqual([
      {path: '[id]/b.html', toc: addToc('<h2>B</h2>').toc},
      {path: 'a.html', toc: addToc(page).toc},
    ])
    expect(read('s/a.html')).toBe(page)
  })

  test('workers give what one thread gives', () => {
    const names = Array.from({length: 1100}, (_, index) => `${index}.html`)
    const {run} = site(Object.fromEntries(names.map((name) => [name, `<h2>${name}</h2>`])))
    const {stdout} = run('--json --jobs 2 .')
    expect(JSON.parse(stdout).pages).toHaveLength(names.length)
    expect(stdout).toBe(run('--json --jobs 1 .').stdout)
  })

  test('--help fits a screen, and --version is the package’s', () => {
    const {run} = site()
    const lines = run('--help').stdout.trimEnd().split('\n')
    expect(lines.length).toBeLessThanOrEqual(24)
    expect(lines.filter((line) => line.length > 80)).toEqual([])
    const {version} = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url)))
    expect(run('--version').stdout).toBe(`${version}\n`)
  })
})

describe('options', () => {
  test('flags set options, and win over the config', () => {
    const {run} = site({'a.html': page, 'toc.json': '{"maxLevel": 1, "insert": {"flat": true}}'})
    const flags =
      '--min-level 2 --max-level 3 --at bottom --title 2026 --ordered --numbered --collapsible open --min-entries 2 --no-anchors'
    const insert = {
      flat: true,
      at: 'bottom',
      title: '2026',
      ordered: true,
      numbered: true,
      collapsible: 'open',
    }
    expect(run(`-c toc.json ${flags} a.html`).stdout).toBe(
      addToc(page, {minLevel: 2, anchors: false, insert}).html,
    )
    const {stdout} = run('--json --within main --skip h3', {
      input: `<h1>Site</h1><main>${page}</main>`,
    })
    expect(outlineOf(JSON.parse(stdout).pages[0].toc)).toEqual(['Guide -> guide', '  Use -> use'])
  })

  test.each([
    ['toc.json', '\uFEFF{\r\n\t"maxLevel": 1\r\n}\r\n'],
    ['toc.yml', '\uFEFF# Levels\r\nmaxLevel: 1\r\n'],
    ['toc.yaml', Buffer.from('\uFEFFmaxLevel: 1\r\n', 'utf16le')],
  ])('%s is read with a byte-order mark and CRLF', (name, config) => {
    const {run} = site({[name]: config})
    expect(run(`--config ${name}`, {input: page}).stdout).toBe(addToc(page, {maxLevel: 1}).html)
  })

  test('--at auto knows a 404 page by its name', () => {
    const {run, read} = site({'404.html': page, 'a.html': page})
    run('--write --at auto .')
    expect(['404.html', 'a.html'].map((name) => select('nav', read(name)).length)).toEqual([0, 1])
  })

  test('--number numbers the headings, at the levels that a config gives', () => {
    const {run} = site({'toc.yml': 'number: {maxLevel: 2}'})
    const numbers = (args) =>
      select('h2 .toc-number, h3 .toc-number', run(args, {input: page}).stdout).map(
        ({children}) => children[0].value,
      )
    expect([numbers('--number'), numbers('--number -c toc.yml')]).toEqual([['1', '1.1'], ['1']])
  })

  test('a config takes numbers and switches in quotes, as front matter does', () => {
    const config =
      '{"minLevel": "2", "skip": null, "anchors": "no", "insert": {"ordered": "yes", "title": "no"}}'
    expect(site({'toc.json': config}).run('-c toc.json', {input: page}).stdout).toBe(
      addToc(page, {minLevel: 2, anchors: false, insert: {ordered: true, title: 'no'}}).html,
    )
  })

  test('--preset reads a Jekyll _config.yml as it is', () => {
    const config =
      'title: A\ntitle: B\nplugins: [jekyll-toc]\ntocTopTag: h2\nanchorPrefx: x\ntoc:\n  min_level: 2\n  ordered_list: yes\n  sublist_class:\n'
    const {run} = site({'_config.yml': config})
    const output = (name) => run(`--preset ${name}`, {input: `<toc />${page}`})
    expect(select('ol#toc a', output('jekyll-toc').stdout)).toHaveLength(2)
    expect(select('#__toc a', output('html-toc').stdout)).toHaveLength(2)
    const {stdout, stderr} = output('jekyll-toc-generator')
    expect(select('h2#tocAnchor-1-1', stdout)).toHaveLength(1)
    expect(stderr).toContain('did you mean `anchorPrefix`?')
  })

  test.each([
    ['--wirte .', 'did you mean --write?'],
    ['--write --check .', 'do not go together'],
    ['--write', 'standard input has no file'],
    ['.', 'add --write'],
    ['-o . .', 'use --write'],
    ['--max-level 9 a.html', '`--max-level` is 9: expected a whole number from 1 to 6'],
    ['--min-level 4 --max-level 2 a.html', 'leaves no heading'],
    ['--at botom a.html', "did you mean 'bottom'?"],
    ['--encoding klingon a.html', 'expected an encoding'],
    ['--preset jekyl-toc a.html', "did you mean 'jekyll-toc'?"],
    ['--preset html-toc --ordered a.html', 'does not go with --preset'],
    ['--preset jekyll-toc -c only.yml --write .', 'would replace each page'],
    ['-c none.json a.html', 'none.json: There is no such file'],
    ['-c wrong.json a.html', 'wrong.json: unknown option `maxlevel`'],
    ['-c latin.yml a.html', 'save it as UTF-8'],
    ['-c line.json a.html', 'line.json:2:18: JSON cannot hold a comment'],
    ['-c block.json a.html', 'block.json:1:1: JSON cannot hold a comment'],
    ['--base ftp://example.com a.html', 'or a URL such as'],
    ['-c pasted.yml a.html', 'no-break space'],
    ['-c alias.yml a.html', 'put such a value in quotes'],
    ['-c broken.yml a.html', 'broken.yml:2:1: not valid'],
    ['--depth 3 a.html', 'did you mean --max-level?'],
    ['--json out.json a.html', 'write --json > out.json'],
    ['--against= a.html', '--against is empty'],
    ['-c toc.js a.html', 'a config file is JSON or YAML'],
    ['-c list.json a.html', 'expected keys and values'],
    ['--against site.json', 'the index of several pages'],
  ])('%s is a wrong call', (args, message) => {
    const {run} = site({
      'a.html': page,
      'list.json': '[2]',
      'site.json': JSON.stringify({
        version: 1,
        pages: ['a', 'b'].map((path) => ({path, toc: addToc(page).toc})),
      }),
      'wrong.json': '{"maxlevel": 2}',
      'line.json': '{"hrefPrefix": "//a/#",\n  "maxLevel": 2, // Enough\n}',
      'block.json': '/* Levels */ {"maxLevel": 2}',
      'pasted.yml': 'minLevel:\u00A02\nmaxLevel: 3',
      'alias.yml': 'within: *.post',
      'broken.yml': 'a: 1\na: 2',
      'latin.yml': Buffer.from('insert: {title: Café}', 'latin1'),
      'only.yml': 'toc: {filter: toc_only}',
    })
    expect(run(args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    })
  })
})

describe('messages', () => {
  test('a folder without pages says to build first', () => {
    expect(site({'s/a.txt': ''}).run('--write s').stderr).toContain('build the site first')
  })

  test('a warning has a position and exits 0', () => {
    const {status, stderr} = site({'a.html': '<p id="a">\n <h2 id="a">A</h2>'}).run('a.html')
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/^a\.html:2:2: warning: An earlier/),
    ])
  })

  test.each([
    ['search.json', '{"c":"<h2>A</h2>"}', 'not an HTML page'],
    ['feed.xml', '<feed><h2>A</h2></feed>', 'not an HTML page'],
    ['a.md', '# A', 'This is Markdown'],
    ['notes', 'Intro\n\n## A', 'This is Markdown'],
    ['a.html', Buffer.from('89504e470d0a1a0a0000000d', 'hex'), 'binary file'],
    ['a.html', '---\ntitle: A\n---\n<h2>A</h2>', 'built site'],
    ['a.html', '<div>'.repeat(10_001), 'raise --max-depth'],
  ])('%s is refused, and the rest go on', (name, content, message) => {
    const {run, read} = site({[name]: content, 'z.html': page})
    const {status, stderr} = run(`--write ${name} gone.html z.html`)
    expect([status, read('z.html'), read(name)]).toEqual([1, done, String(content)])
    expect(stderr).toContain(message)
    expect(stderr).toContain('gone.html:1:1: error: There is no such file')
  })

  test('--within warns only where it matches on no page', () => {
    const {run} = site({'a.html': `<main>${page}</main>`, 'index.html': page})
    expect(run('--json --within main .').stderr).toMatch(/^2 pages.*\n--within .* on 1 page\n$/)
    expect(run('--json --within mian .').stderr).toMatch(/^a\.html:1:1: warning: `within`/)
  })

  test('a closed pipe is quiet', () => {
    const {cwd} = site({'a.html': page.repeat(5000)})
    const script = `"${process.execPath}" "${bin}" a.html | head -c 1; exit \${PIPESTATUS[0]}`
    expect(spawnSync('bash', ['-c', script], {cwd, encoding: 'utf8'})).toMatchObject({
      status: 0,
      stderr: '',
    })
  })
})

test.each(
  [
    ['<p>x</p>'.repeat(2 ** 23 + 1), 'larger than 64 MiB'],
    ['<div>'.repeat(2 ** 22), 'more than 10000 deep'],
  ].map(([html, message]) => ({html, message})),
)('$message is refused under a memory cap', ({html, message}) => {
  const {run} = site({'a.html': html})
  const result = run('a.html', {nodeFlags: ['--max-old-space-size=48']})
  expect(result).toMatchObject({status: 1, stdout: '', stderr: expect.stringContaining(message)})
})

test('the limits can be moved', () => {
  const {run} = site({'a.html': `<div><div>${page}`, 'toc.json': '{"maxBytes": 10}'})
  expect(run('-c toc.json a.html').stderr).toContain('larger than 10 bytes')
  expect(run('-c toc.json --max-bytes 99 a.html').status).toBe(0)
  expect(run('--max-depth 2 a.html').status).toBe(1)
})
