import {spawnSync} from 'node:child_process'
import {expect, test} from 'vitest'
import {bin, site} from '../support/command.js'

/** util-linux's `script` gives the command a real terminal. */
function onTerminal(cwd, args, variables) {
  const env = {PATH: process.env.PATH, TERM: 'xterm', ...variables}
  const command = `"${process.execPath}" "${bin}" ${args}`
  return spawnSync('script', ['-qec', command, '/dev/null'], {cwd, env, encoding: 'utf8'})
}

test('a terminal gets colour unless NO_COLOR is set', () => {
  const {cwd} = site({'a.html': '<h2>A</h2>'})
  expect(onTerminal(cwd, '--check .').stdout).toContain('\x1B[31merror\x1B[0m')
  expect(onTerminal(cwd, '--check .', {NO_COLOR: '1'}).stdout).toContain('a.html:1:1: error: ')
})

test('a long run shows progress, and clears it for the summary', () => {
  const page = '<h2>A</h2>'.repeat(1000)
  const {cwd} = site(
    Object.fromEntries(Array.from({length: 900}, (_, index) => [`${index}.html`, page])),
  )
  const lines = onTerminal(cwd, '--write .').stdout.split('\r\x1B[K')
  expect(lines.at(-2)).toMatch(/^Read \d+ of 900 pages$/)
  expect(lines.at(-1)).toMatch(/^900 pages: 900 changed/)
})

test('without pages it does not wait for the keyboard', () => {
  expect(onTerminal(site().cwd, '')).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('no pages given'),
  })
})
