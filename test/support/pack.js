// Packs the project once, before the tests that install it.
import {execFileSync} from 'node:child_process'
import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'

export default function setup({provide}) {
  const folder = mkdtempSync(path.join(tmpdir(), 'toc-install-'))
  const name = execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], {
    encoding: 'utf8',
  })
  provide('tarball', path.join(folder, name.trim().split('\n').at(-1)))
  return () => rmSync(folder, {recursive: true, force: true})
}
