import {execFileSync} from 'node:child_process'
import path from 'node:path'

/** Needs Debian's `jekyll` and `ruby-jekyll-toc`. */
export function runJekyllToc(pages, ...flags) {
  const args = ['-Ku', path.join(import.meta.dirname, 'jekyll-toc.rb'), ...flags]
  return JSON.parse(execFileSync('ruby', args, {input: JSON.stringify(pages), maxBuffer: 2 ** 28}))
}
