import {existsSync, mkdirSync, readFileSync, realpathSync, statSync} from 'node:fs'
import path from 'node:path'
import {type EditedHtml, editHtml} from '@rehype-toc-kit/html'
import type {Task} from '@rehype-toc-kit/model/internal'
import {losesDeclaration} from '../io/decode.js'
import {encode} from '../io/encode.js'
import {type Problem, toProblem} from '../io/errors.js'
import {htmlName, kindOf, xhtmlName} from '../io/paths.js'
import {isReadOnly, writeAtomically} from '../io/write-file.js'
import {type Job, onlyTheList, taskOf, textLimits, writes} from '../job/job.js'
import {isRooted, pathUnderBase} from './addresses.js'
import type {Site} from './find-pages.js'
import {decodePage, readFileWithin} from './read-page.js'
import {scanDestination} from './scan-links.js'

export interface Outcome {
  file: string
  isChanged: boolean
  problems: Problem[]
  /** The outline as JSON, where the job asks for it. */
  json?: string | undefined
}

export interface Batch {
  job: Job
  site: Pick<Site, 'root' | 'isGuessed'>
  files: string[]
}

export const standardInput = '<stdin>'

const notAPage =
  'This is not an HTML page, so it is left alone: pass its folder, which finds only pages'
const lateDeclaration =
  'The edit would put the declared encoding where a browser does not look, so the page is left alone: start it with <meta charset>'

export class Editor {
  readonly #job: Job
  readonly #site: Batch['site']
  readonly #task: Task

  constructor(job: Job, site: Batch['site']) {
    this.#job = job
    this.#site = site
    this.#task = taskOf(job)
  }

  editBytes(file: string, input: Buffer): Outcome & {toBytes(): Buffer} {
    const job = this.#job
    const source = decodePage(input, job, file)
    if (writes(job) && !isPage(file, source.text)) throw new Error(notAPage)
    const edited = this.editText(file, source.text)
    const isChanged = edited.html !== source.text
    const problems = edited.file.messages.map(
      ({reason, line, column, ruleId}): Problem => ({
        severity: 'warning',
        reason,
        line,
        column,
        ruleId,
      }),
    )
    if (source.warning) problems.unshift({severity: 'warning', reason: source.warning})
    if (isChanged && (job.write || job.check)) {
      const obstacle = obstacleToWriting(file, source.text, job)
      if (obstacle && job.write) throw new Error(obstacle)
      const reason = `This page would change${obstacle ? `. ${obstacle}` : ': run with --write'}`
      if (job.check) problems.push({severity: 'error', kind: 'would-change', reason})
    }
    const json = job.json ? JSON.stringify(edited.file.data.toc ?? []) : undefined
    // `--check` and `--json` never ask for the bytes.
    const toBytes = (): Buffer => {
      if (!isChanged) return input
      const bytes = encode(edited, source)
      if (losesDeclaration(source, bytes, xhtmlName.test(file))) throw new Error(lateDeclaration)
      return bytes
    }
    return {file, isChanged, problems, json, toBytes}
  }

  editText(file: string, text: string): EditedHtml {
    const job = this.#job
    const {settings, run} = this.#task
    const needsPath = file !== standardInput && settings.hrefPrefix.startsWith('#')
    const base = needsPath && /<base[\s/]/i.test(text) ? scanDestination(text, job).base : undefined
    const own = base === undefined ? '' : pathUnderBase(file, base, this.#site, job.base)
    const task: Task = {
      settings: {...settings, hrefPrefix: own + settings.hrefPrefix},
      run(page) {
        page.file.path = file
        // A slip in `--within` must not strip a finished site of its lists.
        const isMiss = page.file.messages.some(({ruleId}) => ruleId === 'no-content-root')
        if (!isMiss || page.earlierTocs.size === 0) run(page)
      },
    }
    const edited = editHtml(text, task, textLimits(job))
    const isGuessed = base && this.#site.isGuessed && isRooted(base) && job.base === undefined
    if (isGuessed && edited.html !== text) {
      edited.file.message(
        `Under <base href="${base}">, links take this page to be '${own}': ` +
          "to be sure of that, pass the site's folder, or the URL of this one as --base",
      )
    }
    return edited
  }
}

/** A shell turns `_site/*` into every file there, and a feed or a search index holds headings too. */
function isPage(file: string, text: string): boolean {
  const start =
    path.extname(file) === '' ? /^\s*</ : /^\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype\s+)?html\b/i
  return htmlName.test(file) || start.test(text)
}

/** Why `--write` refuses a page, which `--check` must know before it advises that. */
function obstacleToWriting(file: string, text: string, job: Job): string | undefined {
  if (kindOf(file) !== 'file') return 'It is not a file: run with no mode, and keep the output'
  if (!isPage(file, text)) return notAPage
  if (job.options.filter === 'toc_only') return onlyTheList
  return isReadOnly(file)
    ? 'The file or its folder is read-only, so it is left alone: make it writable, or use --exclude or --out-dir'
    : undefined
}

export function failure(file: string, error: unknown): Outcome {
  return {file, isChanged: false, problems: [toProblem(error)]}
}

export function copyPath(file: string, root: string, outDir: string): string {
  return path.join(outDir, path.relative(root, file))
}

/** Edit some files, here or in a worker. One that fails does not stop the rest. */
export default function editFiles({job, site, files}: Batch): Promise<Outcome[]> {
  const editor = new Editor(job, site)
  const edit = async (file: string): Promise<Outcome> => {
    const {toBytes, ...outcome} = editor.editBytes(file, readFileWithin(file, job.maxBytes))
    let written: Promise<void> | undefined
    if (job.write && outcome.isChanged)
      written = writeAtomically(realpathSync(file), toBytes(), statSync(file))
    if (job.outDir) written = writeCopy(copyPath(file, site.root, job.outDir), toBytes(), file)
    return written?.then(() => outcome) ?? outcome
  }
  return Promise.all(files.map((file) => edit(file).catch((error) => failure(file, error))))
}

export async function writeCopy(copy: string, bytes: Buffer, original: string): Promise<void> {
  if (existsSync(copy) && readFileSync(copy).equals(bytes)) return
  mkdirSync(path.dirname(copy), {recursive: true})
  return writeAtomically(copy, bytes, statSync(original))
}
