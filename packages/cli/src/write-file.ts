import * as fs from 'node:fs'
import path from 'node:path'
import {threadId} from 'node:worker_threads'

const temporaryName = /^\.rehype-toc-kit-(\d+)-\d+\.tmp$/

/** Replace a file in one step, so that it is whole, old or new, whenever the process dies. */
export function writeAtomically(file: string, bytes: Buffer, like: fs.Stats): void {
  const temporary = path.join(path.dirname(file), `.rehype-toc-kit-${process.pid}-${threadId}.tmp`)
  fs.rmSync(temporary, {force: true})
  const descriptor = fs.openSync(temporary, 'wx', 0o600)
  try {
    try {
      fs.writeFileSync(descriptor, bytes)
      // Only root may give a file away, and only root's would otherwise lock its owner out.
      if (process.getuid?.() === 0) fs.fchownSync(descriptor, like.uid, like.gid)
      fs.fchmodSync(descriptor, like.mode)
      fs.fsyncSync(descriptor)
    } finally {
      fs.closeSync(descriptor)
    }
    fs.renameSync(temporary, file)
  } catch (error) {
    fs.rmSync(temporary, {force: true})
    throw error
  }
}

/** Whether this is a temporary file of a run that was killed. */
export function isLeftOver(name: string): boolean {
  const pid = temporaryName.exec(name)?.[1]
  if (!pid) return false
  try {
    return !process.kill(Number(pid), 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH'
  }
}
