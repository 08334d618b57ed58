import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  watch,
} from 'node:fs'
import {text as readAll} from 'node:stream/consumers'
import iconv from 'iconv-lite'
import {addToc} from 'rehype-toc-kit/html'
import {describe, expect, test} from 'vitest'
import {bin, site} from '../../support/command.js'
import {select} from '../../support/pipelines.js'

const meta = (charset) => `<meta charset="${charset}">`
const pageOf = (head, title) =>
  `<!doctype html>${head}\r\n<h2 class="${title}">${title}</h2>\r\n<h3>${title} {#x}</h3><p>${title}`

describe('a page comes back in its own encoding', () => {
  test.each([
    ['utf8', '\uFEFF', meta('shift_jis'), 'Größe'],
    ['utf16le', '\uFEFF', '', '設定 🚀'],
    ['utf16be', '\uFEFF', '', '設定 🚀'],
    ['utf16le', '', '', 'Größe'],
    ['latin1', '', meta('ISO-8859-1'), 'Größe'],
    [
      'windows1252',
      '',
      '<meta http-equiv="Content-Type" content="text/html; charset=windows-1252">',
      'Œuvre “€”',
    ],
    ['windows1252', '', `<!-- ${meta('koi8-r')} -->`, 'Œuvre'],
    ['shift_jis', '', meta('Shift_JIS'), '表示ソフト'],
    ['euc-kr', '', meta('euc-kr'), '설치 똠'],
    ['gb18030', '', meta('gb18030'), '安装 ß'],
  ])('%s %j %s', (encoding, mark, head, title) => {
    const text = mark + pageOf(head, title)
    const {run} = site({'a.html': iconv.encode(text, encoding)})
    expect(run('a.html').bytes).toEqual(iconv.encode(addToc(text).html, encoding))
    expect(JSON.parse(run('--json a.html').stdout).pages[0].toc).toEqual(addToc(text).toc)
  })

  test('XHTML declares it in its first line', () => {
    const text =
      '<?xml version="1.0" encoding="ISO-8859-2"?>\n<html><body><h1>Łódź</h1></body></html>'
    const {bytes} = site({'a.xhtml': iconv.encode(text, 'latin2')}).run('a.xhtml')
    expect(bytes).toEqual(iconv.encode(addToc(text).html, 'latin2'))
  })

  test.each([
    [meta('shift_jis'), '\x87\x90 \xFA\x54 \x81'],
    [`<!-- ${'\xC3\xA9'.repeat(12)} -->`, '\xFF \xE2\x82'],
  ])('bytes that do not survive decoding are kept, after %j', (head, odd) => {
    const input = Buffer.from(`${head}<p>${odd}</p><h2 title="${odd}">A</h2>${odd}`, 'latin1')
    const {bytes} = site().run('--no-insert --no-anchors', {input})
    expect(bytes.toString('latin1')).toBe(input.toString('latin1').replace('">A', '" id="a">A'))
  })

  test('a character that the encoding lacks becomes a reference', () => {
    const {stdout} = site().run('', {input: `${meta('latin1')}<h2>&omega;</h2>`})
    expect(stdout).toContain('<a href="#%CF%89">&#969;</a>')
  })

  test.each([meta('latin1'), ''])(
    'with CRLF and such a reference, --check passes after %j',
    (head) => {
      const {run} = site({'a.html': `${head}\r\n<h2>A &rarr; B</h2>\r\n`})
      expect(run('--write .').stderr).toContain('1 changed')
      expect(run('--check .').status).toBe(0)
    },
  )

  test.each([
    [iconv.encode('\uFEFF<h2>A</h2>', 'utf32le'), 'This is UTF-32'],
    [`${meta('iso-2022-jp')}<h2>A</h2>`, 'convert it to UTF-8'],
  ])('an encoding that we cannot edit is refused: %#', (input, reason) => {
    expect(site().run('', {input})).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(reason),
    })
  })

  test('a list may not push a late declaration out of a browser’s sight', () => {
    const late = `<body>${meta('koi8-r')}${'<h2>Поиск</h2>'.repeat(30)}`
    const {run, at} = site({'a.html': iconv.encode(late, 'koi8-r')})
    expect(run('--write --at top .').stderr).toContain('start it with <meta charset>')
    expect(iconv.decode(readFileSync(at('a.html')), 'koi8-r')).toBe(late)
  })

  test('undeclared bytes get a warning, and --encoding settles it', () => {
    const input = iconv.encode('<h2>設定</h2>', 'shift_jis')
    expect(site().run('', {input}).stderr).toContain('pass --encoding')
    expect(site().run('--json --encoding sjis', {input})).toMatchObject({
      stdout: expect.stringContaining('"設定"'),
      stderr: '',
    })
  })
})

describe('the charset is found as a browser finds it', () => {
  const description = '<meta name="description" content="About charset=iso-8859-1">'
  const xml = (label) => `<?xml version="1.0" encoding="${label}"?>`
  const pragma = (content) => `<meta http-equiv="content-type" content="${content}">`
  const padding = `<style>${' '.repeat(1100)}</style>`
  const heads = {
    'description.html': [description + meta('utf-8'), 'utf8'],
    'only-description.html': [description, 'utf8'],
    'keywords.html': ['<meta name="keywords" content="html, encoding, charset">', 'utf8'],
    'no-label.html': [pragma('text/html; charset=') + meta('koi8-r'), 'koi8-r'],
    'only-spaces.html': [pragma('charset  ') + pragma('charset = '), 'utf8'],
    'open-quote.html': [pragma("charset='koi8-r"), 'utf8'],
    'second-word.html': [pragma("charset; charset = 'koi8-r'"), 'koi8-r'],
    'early-in-script.html': [`<script>'${meta('koi8-r')}'</script>`, 'koi8-r'],
    'across-the-prescan.html': [' '.repeat(1005) + meta('iso-8859-5'), 'iso-8859-5'],
    'meta-over-xml.html': [xml('iso-8859-1') + meta('utf-8'), 'utf8'],
    'xml-over-meta.xhtml': [xml('koi8-r') + meta('windows-1251'), 'koi8-r'],
    'only-xml.html': [xml('koi8-r'), 'koi8-r'],
    'unknown-first.html': [meta('klingon') + meta('koi8-r'), 'koi8-r'],
    'first-of-two.html': [meta('koi8-r') + meta('windows-1251'), 'koi8-r'],
    'in-an-attribute.html': [`<link title='${meta('koi8-r')}'>`, 'utf8'],
    'content-first.html': ['<meta content="a;charset=koi8-r" HTTP-EQUIV=Content-Type>', 'koi8-r'],
    'says-utf-16.html': [meta('utf-16'), 'utf8'],
    'late-in-head.html': [padding + description + meta('koi8-r'), 'koi8-r'],
    'late-in-script.html': [`${padding}<script>'${meta('koi8-r')}'</script>`, 'utf8'],
    'late-in-body.html': [`${padding}<body>${meta('koi8-r')}`, 'utf8'],
  }

  test('in each kind of head', () => {
    const files = Object.entries(heads).map(([name, [head, encoding]]) => [
      name,
      iconv.encode(`${head}<h2>Поиск</h2>`, encoding),
    ])
    const {stdout, stderr} = site(Object.fromEntries(files)).run('--json .')
    const read = JSON.parse(stdout).pages.map(({path, toc}) => [path, toc[0].value])
    expect(Object.fromEntries(read)).toEqual(
      Object.fromEntries(files.map(([name]) => [name, 'Поиск'])),
    )
    expect(stderr).not.toContain('warning')
  })
})

describe('a page of pure ASCII that declares no charset', () => {
  const input = '<h2>Caf&eacute; &#x1F680;</h2>'

  test('stays pure ASCII, and a second run changes nothing', () => {
    const {run, read} = site({'a.html': input})
    run('--write --title Übersicht .')
    expect(read('a.html')).toMatch(/^\p{ASCII}+$/u)
    expect(select('h2', read('a.html'))[0].properties.id).toBe('café-')
    expect(read('a.html')).toContain('<a href="#caf%C3%A9-">Caf&#233; &#128640;</a>')
    expect(run('--check --title Übersicht .').status).toBe(0)
  })

  test.each([
    ['utf-8', 'Café 🚀'],
    ['windows-1252', 'Café &#128640;'],
  ])('is written in --encoding %s', (encoding, label) => {
    const {bytes} = site().run(`--encoding ${encoding}`, {input})
    expect(iconv.decode(bytes, encoding)).toContain(`">${label}</a></li>`)
  })
})

describe('nothing is lost', () => {
  const page = '<h2>A</h2>'

  test('a write keeps the mode, and an unchanged file is not touched', () => {
    const {run, at} = site({'a.html': page, 'b.html': '<p>x</p>'})
    chmodSync(at('a.html'), 0o751)
    const before = statSync(at('b.html'))
    run('--write .')
    expect(statSync(at('a.html')).mode & 0o777).toBe(0o751)
    expect(statSync(at('b.html'))).toMatchObject({ino: before.ino, mtimeMs: before.mtimeMs})
  })

  test('a --within that matches nothing leaves the lists that are there', () => {
    const {html} = addToc(page)
    const {run, read} = site({'a.html': html})
    expect(run('--write --within .nope .').stderr).toContain('matches nothing')
    expect(read('a.html')).toBe(html)
  })

  test('a killed run’s temporary file is removed, and a running one’s stays', () => {
    const names = [spawnSync(process.execPath, ['-v']).pid, process.pid].map(
      (pid) => `.rehype-toc-kit-${pid}-0.tmp`,
    )
    const {run, cwd} = site({'a.html': page, [names[0]]: '', [names[1]]: ''})
    run('--write .')
    expect(readdirSync(cwd).sort()).toEqual([names[1], 'a.html'].sort())
  })

  test('a read-only page is reported and left alone, also by root', () => {
    const {run, at, read} = site({'a.html': page, 'b.html': page, 'plain.html': '<p>x</p>'})
    for (const name of ['a.html', 'plain.html']) chmodSync(at(name), 0o444)
    const {status, stderr} = run('--write .')
    expect([status, read('a.html'), read('b.html')]).toEqual([1, page, addToc(page).html])
    expect(stderr).toMatch(/^a\.html:1:1: error: .*read-only.*\n3 pages: 1 changed, 1 error/)
  })

  test('--check advises --write only where --write would act', () => {
    const files = {'a.html': page, 'locked.html': page, 'feed.xml': `<feed>${page}</feed>`}
    const {run, at} = site({...files, 'only.yml': 'toc: {filter: toc_only}'})
    chmodSync(at('locked.html'), 0o444)
    expect(run(['--check', ...Object.keys(files)]).stderr.split('\n', 3)).toEqual([
      'a.html:1:1: error: This page would change: run with --write',
      expect.stringMatching(/^locked\.html.*read-only/),
      expect.stringMatching(/^feed\.xml.*not an HTML page/),
    ])
    for (const args of ['--check', '--check --preset jekyll-toc -c only.yml a.html']) {
      const {status, stderr} = run(args, {input: page})
      expect([status, stderr]).toEqual([1, expect.not.stringContaining('--write')])
    }
  })

  test('a failed change of owner does not fail the write', () => {
    const refuse = `import fs from 'node:fs'
      import {syncBuiltinESMExports} from 'node:module'
      fs.fchownSync = () => {
        console.log('refused')
        throw Object.assign(new Error('EPERM'), {code: 'EPERM'})
      }
      syncBuiltinESMExports()`
    const {run, read} = site({'a.html': page, 'refuse.mjs': refuse})
    const {status, stdout} = run('--write .', {nodeFlags: ['--import', './refuse.mjs']})
    expect([status, stdout, read('a.html')]).toEqual([0, 'refused\n', addToc(page).html])
  })

  test('links out of the folder are not followed, unless they are named', () => {
    const {run, at, read} = site({'s/a.html': page, 'other/b.html': page})
    symlinkSync('../other', at('s/folder'))
    symlinkSync('../other/b.html', at('s/b.html'))
    symlinkSync('.', at('s/loop'))
    expect(run('--write s').stderr).toMatch(/1 page: 1 changed, 2 warnings/)
    run('--write s/**/*.html')
    expect(read('other/b.html')).toBe(page)
    run('--write s/b.html')
    expect([read('other/b.html'), lstatSync(at('s/b.html')).isSymbolicLink()]).toEqual([
      addToc(page).html,
      true,
    ])
  })

  test.each(['SIGKILL', 'SIGINT'])('after %s each page is whole, old or new', async (signal) => {
    const old = page.repeat(300)
    const names = Array.from({length: 300}, (_, index) => `${index}.html`)
    const {cwd, run, read} = site(Object.fromEntries(names.map((name) => [name, old])))
    const watcher = watch(cwd)
    const child = spawn(process.execPath, [bin, '--write', '.'], {cwd})
    const stderr = readAll(child.stderr)
    watcher.on('change', (_, name) => name.endsWith('.html') && !child.killed && child.kill(signal))
    expect((await once(child, 'exit'))[1]).toBe(signal)
    watcher.close()
    expect(new Set(names.map(read))).toEqual(new Set([old, addToc(old).html]))
    const changed = names.filter((name) => read(name) !== old).length
    if (signal === 'SIGKILL') run('--write .')
    else expect(await stderr).toBe(`Stopped after ${changed} of 300 pages: ${changed} changed\n`)
    expect(readdirSync(cwd)).toHaveLength(names.length)
  })
})

describe('leaving pages out', () => {
  const page = '<h2>A</h2>'
  const names = ['s/404.html', 's/[id].html', 's/a.html', 's/api/404.html', 's/api/deep/b.html']
  const files = Object.fromEntries(names.map((name) => [name, page]))

  test.each([
    ['s/**/*.html !s/404.html', ['s/404.html']],
    ['!s/api/** s', ['s/api/404.html', 's/api/deep/b.html']],
    ['s !./s/**/404.html', ['s/404.html', 's/api/404.html']],
    ['s/a.html s/404.html s/[id].html s/api !**/404.html', ['s/404.html', 's/api/404.html']],
    [
      '--exclude api/ --exclude [id].html s',
      ['s/[id].html', 's/api/404.html', 's/api/deep/b.html'],
    ],
    ['--exclude {a,404}.html s', ['s/404.html', 's/a.html']],
  ])('--write %s', (args, untouched) => {
    const {run, read} = site(files)
    expect(run(`--write ${args}`).stderr).toContain(`${untouched.length} more excluded (`)
    expect(names.filter((name) => read(name) === page)).toEqual(untouched)
  })

  test.each([
    ['!s/404.html', 'name their folder too'],
    ['--exclude s/404.html s/a.html s', 'put the glob of --exclude in quotes'],
  ])('--write %s edits nothing', (args, message) => {
    const {run, read} = site(files)
    expect(run(`--write ${args}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    })
    expect(names.map(read)).toEqual(names.map(() => page))
  })

  test('--out-dir copies them as they are, and a glob that names no page gets a warning', () => {
    const {run, read} = site(files)
    const {stderr} = run('-o out --exclude 404.html --exclude b.html s')
    expect([read('out/404.html'), read('out/a.html')]).toEqual([page, addToc(page).html])
    expect(stderr).toMatch(/^b\.html:1:1: warning: No page matches/)
  })
})

describe('under <base href>', () => {
  const pageUnder = (base) => `<!doctype html><base href="${base}"><h2>A</h2>`

  test.each([
    ['https://example.com/', '', ['/', '/guide/', '../', './', 'https://example.com/']],
    ['https://example.com/repo/', '', ['/repo/', '/repo/guide/', '../']],
    ['https://example.com/repo/', '--base /repo/', ['/', '/repo/', '/other/']],
    ['https://example.com/repo/', '--base https://example.com/repo', ['https://cdn.example.com/']],
    ['https://example.com/', '--preset jekyll-toc', ['/']],
  ])('links stay on a page at %s with %j', (top, args, bases) => {
    const paths = bases.map((_, index) => `guide/é ${index}.html`)
    const {run, read} = site(
      Object.fromEntries(paths.map((path, index) => [`s/${path}`, pageUnder(bases[index])])),
    )
    expect(run(`--write ${args} s`).stderr).not.toContain('warning')
    for (const [index, path] of paths.entries()) {
      const own = new URL(`${path}#a`, top)
      const ends = select('a', read(`s/${path}`)).map(
        ({properties}) => new URL(properties.href, new URL(bases[index], own)).href,
      )
      expect(ends, bases[index]).toEqual([own.href, own.href])
    }
    expect(run(`--check --check-links ${args} s`).status).toBe(0)
  })

  test('an index is reached by its folder, and a lone file’s path is a guess', () => {
    const {run, read} = site({'s/guide/index.html': pageUnder('/')})
    expect(run('s/guide/index.html').stderr).toContain("pass the site's folder")
    run('--write s')
    expect(read('s/guide/index.html')).toContain('<a href="guide/#a">')
  })
})

test('a target that is left open is closed in a page of any encoding', () => {
  const page = '<meta charset="windows-1252"><a name="start" /><h2>Größe</h2>'
  const {at, run} = site({'a.html': Buffer.from(page, 'latin1')})
  run('--write --no-insert --no-anchors a.html')
  expect(readFileSync(at('a.html'), 'latin1')).toContain(
    '<a name="start" /></a><h2 id="größe">Größe</h2>',
  )
})
