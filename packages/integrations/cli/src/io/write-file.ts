import * as fs from 'node:fs'
import path from 'node:path'
import {promisify} from 'node:util'
import {threadId} from 'node:worker_threads'

const temporaryName = /^\.rehype-toc-kit-(\d+)-[\d-]+\.tmp$/
const flush = promisify(fs.fsync)
let writes = 0

/**
 * Replace a file in one step, so that it is whole, old or new, whenever the process dies.
 * Start several before waiting: the disk flushes them together, while the next page is edited.
 */
export function writeAtomically(file: string, bytes: Buffer, like: fs.Stats): Promise<void> {
  const name = `.rehype-toc-kit-${process.pid}-${threadId}-${writes++}.tmp`
  const temporary = path.join(path.dirname(file), name)
  fs.rmSync(temporary, {force: true})
  const descriptor = fs.openSync(temporary, 'wx', 0o600)
  try {
    fs.writeFileSync(descriptor, bytes)
    fs.fchmodSync(descriptor, like.mode)
  } catch (error) {
    fs.closeSync(descriptor)
    discard(temporary, error)
  }
  keepOwner(descriptor, like)
  return flush(descriptor)
    .finally(() => fs.closeSync(descriptor))
    .then(() => fs.renameSync(temporary, file))
    .catch((error: unknown) => discard(temporary, error))
}

function discard(temporary: string, error: unknown): never {
  fs.rmSync(temporary, {force: true})
  throw error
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
  // In a container each run may get the same pid, and this one has written nothing yet.
  if (Number(pid) === process.pid) return true
  try {
    return !process.kill(Number(pid), 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH'
  }
}
