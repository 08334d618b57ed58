// A run over standard input, or over one file that goes to standard output.
import path from 'node:path'
import {LinkChecker} from './checks/check-links.js'
import {PublishedChecker, type PublishedPage, publishedPages} from './checks/check-published.js'
import {IndexPrinter, readIndex} from './checks/outline-index.js'
import {SiteReader} from './checks/site-reader.js'
import {toProblem, UsageError} from './io/errors.js'
import type {Terminal} from './io/terminal.js'
import type {Flags} from './job/arguments.js'
import type {Job} from './job/job.js'
import {Editor, standardInput} from './site/edit-page.js'
import {decodePage, readFileWithin, readStandardInput} from './site/read-page.js'
import {scanLinks} from './site/scan-links.js'

export async function runOne(
  file: string,
  flags: Flags,
  job: Job,
  terminal: Terminal,
): Promise<void> {
  const published = flags.against === undefined ? undefined : onlyPageOf(flags.against)
  const site = {root: path.resolve(file, '..'), isGuessed: true, files: [file], excluded: []}
  const reader = new SiteReader(site, job, false)
  const links = flags['check-links'] ? new LinkChecker(reader, flags) : undefined
  const urls = published && new PublishedChecker(reader, flags)
  try {
    const {maxBytes} = job
    const input =
      file === standardInput ? await readStandardInput(maxBytes) : readFileWithin(file, maxBytes)
    const {toBytes, problems, json} = new Editor(job, site).editBytes(file, input)
    const html = (): string => decodePage(input, job, file).text
    const found = [
      ...problems,
      ...(links?.check(file, scanLinks(html(), job)) ?? []),
      ...(published && urls ? urls.check(published, urls.read(file, html())) : []),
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
