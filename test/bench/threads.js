// What a second thread gains. `--json` does the same work as `--write`, but for the disk.
import {printTable} from './measure.js'
import {compareCalls} from './run-command.js'
import {guide} from './subjects.js'

const html = guide(60)
const siteOf = (count) =>
  Object.fromEntries(Array.from({length: count}, (_, index) => [`${index}.html`, html]))
const rowsFor = (count, mode) =>
  compareCalls(`${count} pages`, siteOf(count), [`${mode} --jobs 1`, `${mode} --jobs 2`], 3)

printTable('Threads', [
  ...rowsFor(3000, '--write'),
  ...rowsFor(10_000, '--write'),
  ...rowsFor(10_000, '--json'),
])
