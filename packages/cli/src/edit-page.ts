import {existsSync, mkdirSync, readFileSync, realpathSync, statSync} from 'node:fs'
import path from 'node:path'
import {editHtml} from '@rehype-toc-kit/html'
import type {Task} from '@rehype-toc-kit/model/internal'
import {encode} from './encode.js'
import {type Problem, toProblem} from './errors.js'
import {htmlName} from './find-pages.js'
import {createTask, type Job, textLimits, writes} from './job.js'
import {checkIsPage, decodePage, readFileWithin} from './read-page.js'
import {writeAtomically} from './write-file.js'

export interface Outcome {
  file: string
  isChanged: boolean
  problems: Problem[]
  /** The outline as JSON, where the job asks for it. */
  json?: string | undefined
}

export interface Batch {
  job: Job
  root: string
  files: string[]
}

export function editBytes(
  file: string,
  input: Buffer,
  job: Job,
  task: Task,
): Outcome & {toBytes(): Buffer} {
  const source = decodePage(input, job, htmlName.test(file))
  if (writes(job)) checkIsPage(file, source.text)
  const edited = editHtml(source.text, task, textLimits(job))
  const isChanged = edited.html !== source.text
  const problems = edited.file.messages.map(
    ({reason, line, column}): Problem => ({severity: 'warning', reason, line, column}),
  )
  if (source.warning) problems.unshift({severity: 'warning', reason: source.warning})
  const json = job.json ? JSON.stringify(edited.file.data.toc) : undefined
  // `--check` and `--json` never ask for the bytes.
  const toBytes = (): Buffer => (isChanged ? encode(edited, source) : input)
  return {file, isChanged, problems, json, toBytes}
}

export function failure(file: string, error: unknown): Outcome {
  return {file, isChanged: false, problems: [toProblem(error)]}
}

export function copyPath(file: string, root: string, outDir: string): string {
  return path.join(outDir, path.relative(root, file))
}

/** Edit some files, here or in a worker. One that fails does not stop the rest. */
export default function editFiles({job, root, files}: Batch): Outcome[] {
  const task = createTask(job)
  return files.map((file) => {
    try {
      const {toBytes, ...outcome} = editBytes(file, readFileWithin(file, job.maxBytes), job, task)
      if (job.write && outcome.isChanged)
        writeAtomically(realpathSync(file), toBytes(), statSync(file))
      if (job.outDir) writeCopy(copyPath(file, root, job.outDir), toBytes(), file)
      return outcome
    } catch (error) {
      return failure(file, error)
    }
  })
}

function writeCopy(copy: string, bytes: Buffer, original: string): void {
  if (existsSync(copy) && readFileSync(copy).equals(bytes)) return
  mkdirSync(path.dirname(copy), {recursive: true})
  writeAtomically(copy, bytes, statSync(original))
}
