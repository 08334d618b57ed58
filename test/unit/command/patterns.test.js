import {expect, test} from 'vitest'
import {site} from '../../support/command.js'

const page = '<h2>A</h2>'
const names = [
  ...[
    'Project (old)/dist/a.html',
    's/(docs)/a.html',
    's/docs/a.html',
    's/[ab]/a.html',
    's/a/a.html',
  ],
  ...['s/{a,b}/a.html', 's/x/(docs)/[id]/a.html', 's/x/(docs)/i/a.html', 's/x/a (1).html'],
]

/** The pages that `--write` changes. */
function edited(...args) {
  const {run, read} = site(Object.fromEntries(names.map((name) => [name, page])))
  const {status, stderr} = run(['--write', ...args])
  expect([status, stderr]).toEqual([0, expect.not.stringContaining('warning')])
  return names.filter((name) => read(name) !== page)
}

const inDocs = ['s/(docs)/a.html', 's/x/(docs)/[id]/a.html', 's/x/(docs)/i/a.html']

test.each([
  ['Project (old)/dist/**/*.html', ['Project (old)/dist/a.html']],
  ['./Project \\(old\\)/*/*.html', ['Project (old)/dist/a.html']],
  ['s/[ab]/*.html', ['s/[ab]/a.html']],
  ['s/{a,b}/*.html', ['s/{a,b}/a.html']],
  ['**/(docs)/**', inDocs],
  ['s/*/*/[id]/*.html', ['s/x/(docs)/[id]/a.html']],
  ['s/x/* (1).html', ['s/x/a (1).html']],
  // Nothing has these names, so they are patterns.
  ['s/[ac]/*.html', ['s/a/a.html']],
  ['s/{a,docs}/*.html', ['s/docs/a.html', 's/a/a.html']],
  ['s/(a|docs)/*.html', ['s/docs/a.html', 's/a/a.html']],
])('%s finds its pages', (pattern, expected) => {
  expect(edited(pattern)).toEqual(expected)
})

test.each([
  ['--exclude=(docs)/**', ['s/(docs)/a.html']],
  ['!(docs)/**', ['s/(docs)/a.html']],
  ['--exclude=s/[ab]/*.html', ['s/[ab]/a.html']],
  ['--exclude={a,b}', ['s/{a,b}/a.html']],
  ['--exclude=**/(docs)', inDocs],
  ['--exclude=**/[id]/**', ['s/x/(docs)/[id]/a.html']],
  ['--exclude={(docs),a}/**', ['s/(docs)/a.html', 's/docs/a.html', 's/a/a.html']],
])('%s leaves its pages alone', (flag, expected) => {
  const changed = edited('s', flag)
  expect(names.slice(1).filter((name) => !changed.includes(name))).toEqual(expected)
})

test('a whole path may lead through such a folder', () => {
  const {run, at, read} = site({'[x] (old)/a.html': page, '[x] (old)/(b)/a.html': page})
  run(['--write', at('[x] (old)/**/*.html'), '--exclude', at('[x] (old)/(b)/*')])
  expect(read('[x] (old)/a.html')).toContain('id="a"')
  expect(read('[x] (old)/(b)/a.html')).toBe(page)
})

test('a folder named ** does not change what a glob means', () => {
  const {stderr} = site({'**/a.html': page, 'b/a.html': page}).run(['--write', '**/*.html'])
  expect(stderr).toContain('2 changed')
})
