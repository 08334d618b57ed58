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
      fs.fchmodSync(descriptor, like.mode)
      keepOwner(descriptor, like)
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

function keepOwner(descriptor: number, {uid, gid}: fs.Stats): void {
  try {
    // Only root may give a file away; anyone may pick among their own groups.
    fs.fchownSync(descriptor, process.getuid?.() === 0 ? uid : -1, gid)
  } catch {
    // Containers and network shares refuse even root, and the page matters more than its owner.
  }
}

/** A rename would replace such a file all the same, and root may write to any. */
export function isReadOnly(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.W_OK)
    fs.accessSync(path.dirname(fs.realpathSync(file)), fs.constants.W_OK)
    return (fs.statSync(file).mode & 0o222) === 0
  } catch {
    return true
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
