import {describe, expect, test} from 'vitest'
import {site} from '../../support/command.js'

const refresh = (url) => `<meta http-equiv="Refresh" content="0; URL='${url}'">`
const files = {
  's/guide.html': '<h2 id="setup">Setup</h2><a name="old"></a><h2>Later</h2>',
  's/api/index.html': '<h2 id="größe">Größe</h2>',
  's/ssi/index.shtml': '<p id="a">',
  's/é b.html': '<p id="a">',
  's/logo.png': '',
  's/moved.html': `${refresh('guide.html')}<h1>Redirecting</h1>`,
  's/moved-twice/index.html': refresh('../moved'),
  's/abroad.html': refresh('https://example.com/repo/guide.html'),
  's/loop.html': refresh('loop.html'),
  's/scripted.html': '<script>location.replace("guide.html" + location.hash)</script>',
  's/no-script.html': `<noscript>${refresh('guide.html')}</noscript><h1>A</h1><h2>B</h2>`,
  'secret.html': '',
}

/** Check a page with these links, one on each line. */
function check(hrefs, args = '', head = '') {
  const html = [head, ...hrefs.map((href) => ` <a href="${href}">x</a>`)].join('\n')
  const {status, stderr} = site({...files, 's/docs/a.html': html}).run(`--check-links ${args} s`)
  const dead = [...stderr.matchAll(/The link '(.*?)' (.*)/g)].map(([, ...parts]) => parts)
  const unchecked = /^\d+ links? not checked: (.*)/m.exec(stderr)?.[1]
  return {status, stderr, dead: Object.fromEntries(dead), unchecked}
}

test.each([
  [['../guide.html#setup', '../guide?x=1#old', '../%C3%A9%20b.html#a', '#top', '#']],
  [['../api/#gr%C3%B6%C3%9Fe', '/api#größe', '../ssi/#a']],
  [['../moved.html#setup', '/moved-twice/#old']],
  [['/repo/guide.html#setup'], '--base /repo'],
  [['https://example.com/repo/guide#setup', '../abroad#old'], '--base https://example.com/repo'],
  [['#setup', 'api/#größe'], '', '<base href="/guide.html">'],
  [['../guide.html#later'], '--write'],
  [['../guide.html#later'], '--out-dir out'],
  [['../guide', '/api/', '../logo.png', '../moved.html', '?page=2', '/ssi'], '--check-pages'],
])('%j land %s', (hrefs, args, head) => {
  const {status, dead, unchecked} = check(hrefs, args, head)
  expect([status, dead, unchecked]).toEqual([0, {}, undefined])
})

test('a dead link gets its place, its cause and the nearest id', () => {
  const expected = {
    '../guide.html#setpu': "reaches nothing on that page: did you mean '#setup'?",
    '../guide.html#later': 'reaches nothing on that page: add that id or change the link',
    '../no-script.html#setup': 'reaches nothing on that page: add that id or change the link',
    '#größe': 'reaches nothing on this page: add that id or change the link',
    'gone.html#a': 'reaches no page: correct its path, or pass --base',
  }
  const {status, dead, stderr} = check(Object.keys(expected))
  expect([status, dead]).toEqual([1, expected])
  expect(stderr).toMatch(/^s\/docs\/a\.html:2:2: error/)
})

test('the summary says what was not checked', () => {
  const {status, unchecked} = check([
    ...['https://example.com/#gone', '//example.com/a', 'mailto:a@example.com'],
    ...['../../secret.html#a', '..%2F..%2Fsecret.html#a', 'gone.html', 'a.pdf#page=2'],
    ...[
      '../abroad.html#a',
      '../loop.html#a',
      '../scripted.html#a',
      '#!',
      '#/route',
      '../guide#!/a',
    ],
  ])
  expect([status, unchecked.split(', ')]).toEqual([
    0,
    [
      '2 to other sites',
      '2 out of the folder or the --base',
      '1 without a fragment (see --check-pages)',
      '1 into files that were not read as HTML',
      '3 to redirects that were not followed',
      '3 to routes of a script',
    ],
  ])
})

test('--check-pages wants a file for every link', () => {
  const missing = ['gone.html', '../docs/', 'a.pdf#page=2', 'gone#/route']
  expect(Object.keys(check([...missing, '#/route'], '--check-pages').dead)).toEqual(missing)
})

test('with a whole URL as --base, absolute links to the site are checked', () => {
  const own = ['https://example.com/repo/guide#a', 'http://EXAMPLE.com/repo/b#a', '/repo/api#a']
  const others = ['https://example.com/repository/#a', 'https://example.org/repo/guide#a']
  const {dead, unchecked} = check([...own, ...others], '--base https://example.com/repo/')
  expect(Object.keys(dead)).toEqual(own)
  expect(unchecked).toBe('1 to other sites, 1 out of the folder or the --base')
})

test('a --base that no link leads into gets a warning', () => {
  const warning = 's:1:1: warning: No link that starts with / leads into --base'
  expect(check(['/guide#setup'], '--base example.org').stderr).toContain(warning)
  expect(check(['/repo/guide#setup', '/'], '--base /repo').stderr).not.toContain('warning')
})

test('from standard input, only links to the page itself are checked', () => {
  const input = '<a href="#a">x</a><a href="b.html#a">x</a>'
  const {status, stderr} = site().run('--check-links', {input})
  expect([status, stderr.match(/The link '.*?'/g)]).toEqual([1, ["The link '#a'"]])
  expect(stderr).toContain('1 link not checked')
})

test('--ignore-links and data-proofer-ignore leave links unchecked', () => {
  const marked =
    '<a href="#a" data-proofer-ignore>x</a><div data-proofer-ignore><p><a href="#b">x</a></div>'
  const {dead, unchecked} = check(
    ['../api/#a', '/api/v2/b.html#a', '../guide#tab-1', '#größe', '#tab', '../guide#api'],
    '--ignore-links api/* --ignore-links #tab-* --ignore-links #gr%C3%B6%C3%9Fe',
    marked,
  )
  expect([Object.keys(dead), unchecked]).toEqual([['#tab', '../guide#api'], '6 ignored'])
})

test('links to an excluded page are checked, and it gets no new ids', () => {
  const {dead, stderr} = check(['../guide#setup', '../guide#later'], '-w --exclude guide.html')
  expect(Object.keys(dead)).toEqual(['../guide#later'])
  expect(stderr).toContain('Links on 1 excluded or failed page not checked')
})

describe('findings', () => {
  const pages = {'s/a,b.html': '<h2>A</h2>\n <a href="#100%">x</a>'}
  const message = "The link '#100%' reaches nothing on this page: add that id or change the link"

  test('are also annotations in GitHub Actions', () => {
    const {run, cwd} = site(pages)
    const {stderr} = run('--check-links s', {env: {GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: cwd}})
    expect(stderr.split('\n', 2)).toEqual([
      `s/a,b.html:2:2: error: ${message}`,
      `::error file=s/a%2Cb.html,line=2,col=2::${message.replace('%', '%25')}`,
    ])
  })

  test('are in --json, which stays version 1', () => {
    expect(JSON.parse(site(pages).run('--json --check --check-links s').stdout)).toMatchObject({
      version: 1,
      pages: [{path: 'a,b.html', toc: [{id: 'a'}]}],
      findings: [
        {kind: 'would-change', path: 'a,b.html'},
        {kind: 'dead-link', path: 'a,b.html', line: 2, column: 2, url: '#100%', message},
      ],
    })
  })
})
