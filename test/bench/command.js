// What `--at auto` and the link check cost, beside a plain `--write`.
import {manualPages, manuals} from '../corpus/pages.js'
import {printTable} from './measure.js'
import {compareCalls} from './run-command.js'

/** All in one folder. */
function filesOf(manual) {
  const files = {}
  for (const [index, {name, html}] of manualPages(manual).entries())
    files[name in files ? `${index}-${name}` : name] = html
  return files
}

const calls = ['--write', '--write --at auto', '--check-links']
printTable(
  'Command',
  manuals.flatMap((name) => compareCalls(name, filesOf(name), calls, 5)),
)
