// A run over standard input, or over one file that goes to standard output.
import path from 'node:path'
import type {Flags} from './arguments.js'
import {LinkChecker} from './check-links.js'
import {PublishedChecker, type PublishedPage, publishedPages} from './check-published.js'
import {Editor, standardInput} from './edit-page.js'
import {toProblem, UsageError} from './errors.js'
import type {Job} from './job.js'
import {IndexPrinter, readIndex} from './outline-index.js'
import {decodePage, readFileWithin, readStandardInput} from './read-page.js'
import {SiteReader} from './site-reader.js'
import type {Terminal} from './terminal.js'

export async function runOne(
  file: string,
  flags: Flags,
  job: Job,
  terminal: Terminal,
): Promise<void> {
  const published = flags.against === undefined ? undefined : onlyPageOf(flags.against)
  const site = {root: path.resolve(file, '..'), isGuessed: true, files: [file], excluded: []}
  const reader = new SiteReader(site, job)
  const links = flags['check-links'] ? new LinkChecker(reader, flags) : undefined
  try {
    const {maxBytes} = job
    const input =
      file === standardInput ? await readStandardInput(maxBytes) : readFileWithin(file, maxBytes)
    const {toBytes, problems, json} = new Editor(job, site).editBytes(file, input)
    const html = (): string => decodePage(input, job).text
    const found = [
      ...problems,
      ...(links?.check(file, html()) ?? []),
      ...(published ? new PublishedChecker(reader, flags).check(published, file, html()) : []),
    ]
    for (const problem of found) terminal.report(file, problem)
    for (const note of links?.unchecked.describe('link') ?? []) terminal.say(note)
    if (json) {
      const printer = new IndexPrinter(terminal, flags)
      await printer.add('-', json)
      printer.addFindings('-', found)
      await printer.end()
    } else if (!job.check && !links && !published) {
      await terminal.print(toBytes())
    }
  } catch (error) {
    terminal.report(file, toProblem(error))
  }
}

function onlyPageOf(file: string): PublishedPage {
  const [page = {path: '-', toc: [], kept: []}, other] = publishedPages(readIndex(file))
  if (other) throw new UsageError(`${file} is the index of several pages: name their folder`)
  return page
}
