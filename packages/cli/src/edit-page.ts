import {existsSync, mkdirSync, readFileSync, realpathSync, statSync} from 'node:fs'
import path from 'node:path'
import type {Task} from '@rehype-toc-kit/core'
import {editHtml} from '@rehype-toc-kit/html'
import {encode} from './encode.js'
import {type Problem, toProblem} from './errors.js'
import {htmlName} from './find-pages.js'
import {createTask, type Job} from './job.js'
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
): Outcome & {output: Buffer} {
  const source = decodePage(input, job, htmlName.test(file))
  if (job.write || job.outDir) checkIsPage(file, source.text)
  // The size was checked on the bytes.
  const limits = {maxBytes: Number.POSITIVE_INFINITY, maxDepth: job.maxDepth}
  const edited = editHtml(source.text, task, limits)
  const isChanged = edited.html !== source.text
  const problems = edited.file.messages.map(
    ({reason, line, column}): Problem => ({severity: 'warning', reason, line, column}),
  )
  if (source.warning) problems.unshift({severity: 'warning', reason: source.warning})
  const json = job.json ? JSON.stringify(edited.file.data.toc) : undefined
  return {file, isChanged, problems, json, output: isChanged ? encode(edited, source) : input}
}

export function copyPath(file: string, root: string, outDir: string): string {
  return path.join(outDir, path.relative(root, file))
}

/** Edit some files, here or in a worker. One that fails does not stop the rest. */
export default function editFiles({job, root, files}: Batch): Outcome[] {
  const task = createTask(job)
  return files.map((file) => {
    try {
      const {output, ...outcome} = editBytes(file, readFileWithin(file, job.maxBytes), job, task)
      if (job.write && outcome.isChanged)
        writeAtomically(realpathSync(file), output, statSync(file))
      if (job.outDir) writeCopy(copyPath(file, root, job.outDir), output, file)
      return outcome
    } catch (error) {
      return {file, isChanged: false, problems: [toProblem(error)]}
    }
  })
}

function writeCopy(copy: string, bytes: Buffer, original: string): void {
  if (existsSync(copy) && readFileSync(copy).equals(bytes)) return
  mkdirSync(path.dirname(copy), {recursive: true})
  writeAtomically(copy, bytes, statSync(original))
}
