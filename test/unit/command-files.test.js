import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {chmodSync, lstatSync, readdirSync, statSync, symlinkSync, watch} from 'node:fs'
import iconv from 'iconv-lite'
import {addToc} from 'rehype-toc-kit/html'
import {describe, expect, test} from 'vitest'
import {bin, site} from '../support/command.js'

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
    ['<!-- \xC3\xA9\xC3\xA9\xC3\xA9\xC3\xA9 -->', '\xFF \xE2\x82'],
  ])('bytes that do not survive decoding are kept, after %j', (head, odd) => {
    const input = Buffer.from(`${head}<p>${odd}</p><h2 title="${odd}">A</h2>${odd}`, 'latin1')
    const {bytes} = site().run('--no-insert --no-anchors', {input})
    expect(bytes.toString('latin1')).toBe(input.toString('latin1').replace('">A', '" id="a">A'))
  })

  test('a character that the encoding lacks becomes a reference', () => {
    const {stdout} = site().run('', {input: `${meta('latin1')}<h2>&omega;</h2>`})
    expect(stdout).toContain('<a href="#%CF%89">&#969;</a>')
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
    const child = spawn(process.execPath, [bin, '--write', '.'], {cwd, stdio: 'ignore'})
    watcher.on('change', (_, name) => name.endsWith('.html') && !child.killed && child.kill(signal))
    expect((await once(child, 'exit'))[1]).toBe(signal)
    watcher.close()
    expect(new Set(names.map(read))).toEqual(new Set([old, addToc(old).html]))
    if (signal === 'SIGKILL') run('--write .')
    expect(readdirSync(cwd)).toHaveLength(names.length)
  })
})

describe('--check-links', () => {
  const files = {
    's/guide.html': '<h2 id="setup">Setup</h2><a name="old"></a><h2>Later</h2>',
    's/api/index.html': '<h2 id="größe">Größe</h2>',
    's/é b.html': '<p id="a">',
    'secret.html': '',
  }
  const check = (href, args = '', head = '') =>
    site({...files, 's/docs/a.html': `${head}\n <a href="${href}">x</a>`}).run(
      `--check-links ${args} s`,
    )

  test.each([
    ['../guide.html#setup'],
    ['../guide?x=1#old'],
    ['../api/#gr%C3%B6%C3%9Fe'],
    ['/api#größe'],
    ['../%C3%A9%20b.html#a'],
    ['/repo/guide.html#setup', '--base /repo'],
    ['#setup', '', '<base href="/guide.html">'],
    ['../guide.html#later', '--write'],
    ['../guide.html#later', '--out-dir out'],
    ['https://example.com/#gone'],
    ['#top'],
  ])('%s lands %s', (href, args, head) => {
    const {status, stderr} = check(href, args, head)
    expect([status, stderr]).toEqual([0, expect.stringMatching(/0 dead links \(/)])
  })

  test.each([
    ['../guide.html#setpu', "did you mean '#setup'?"],
    ['../guide.html#later', 'reaches nothing on that page'],
    ['#gone', 'reaches nothing on this page'],
    ['gone.html#a', 'reaches no page'],
  ])('%s is dead', (href, message) => {
    const {status, stderr} = check(href)
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)])
    expect(stderr).toMatch(/^s\/docs\/a\.html:2:2: error/)
  })

  test.each(['../../secret.html#a', '..%2F..%2Fsecret.html#a', 'a.pdf#page=2'])(
    '%s is not checked',
    (href) => {
      expect(check(href)).toMatchObject({
        status: 0,
        stderr: expect.stringContaining('1 link not checked'),
      })
    },
  )
})
