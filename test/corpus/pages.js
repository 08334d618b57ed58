// Real pages: the manuals of Node.js and Git, as Debian ships them. They stay out of the repository.
import {execFileSync} from 'node:child_process'
import {existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'

export const manuals = ['nodejs-doc', 'git-doc']

const cache = process.env.TOC_CORPUS ?? path.join(tmpdir(), 'rehype-toc-kit-corpus')

/** The folder that holds a manual, downloaded on first use. */
export function manualFolder(name) {
  const folder = path.join(cache, name)
  if (existsSync(folder)) return folder
  mkdirSync(cache, {recursive: true})
  const cwd = mkdtempSync(`${folder}-`)
  try {
    execFileSync('apt-get', ['download', name], {cwd, stdio: 'pipe'})
    execFileSync('dpkg', ['-x', readdirSync(cwd)[0], 'files'], {cwd, stdio: 'pipe'})
  } catch (cause) {
    const advice = `Run \`apt-get update\`, or put its HTML pages in ${folder}.`
    throw new Error(`Could not download Debian's ${name}. ${advice}`, {cause})
  }
  renameSync(path.join(cwd, 'files'), folder)
  return folder
}

export function manualPages(name) {
  return readdirSync(manualFolder(name), {recursive: true, withFileTypes: true})
    .filter((entry) => entry.isFile() && entry.name.endsWith('.html'))
    .map((entry) => path.join(entry.parentPath, entry.name))
    .sort()
    .map((file) => ({file, name: path.basename(file), html: readFileSync(file, 'utf8')}))
}
