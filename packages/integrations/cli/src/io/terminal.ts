import path from 'node:path'
import type {Problem} from './errors.js'
import {toPosix} from './paths.js'

const colours = {warning: 33, error: 31}

/** Messages and progress on standard error, results on standard output. */
export class Terminal {
  warnings = 0
  errors = 0
  /** The reader of standard output has gone, as `head` does. */
  isClosed = false
  #progressAt = Date.now() + 300
  #showsProgress = false

  constructor() {
    process.stderr.on('error', () => {})
    process.stdout.on('error', (error: NodeJS.ErrnoException) => {
      this.isClosed = true
      if (error.code !== 'EPIPE')
        this.report('<stdout>', {severity: 'error', reason: error.message})
    })
  }

  report(file: string, problem: Problem): void {
    const {severity, reason, line = 1, column = 1} = problem
    if (severity === 'error') this.errors++
    else this.warnings++
    const label = usesColour() ? `\x1B[${colours[severity]}m${severity}\x1B[0m` : severity
    this.say(`${printable(file)}:${line}:${column}: ${label}: ${printable(reason)}`)
    if (process.env.GITHUB_ACTIONS === 'true') this.say(toAnnotation(file, problem))
  }

  say(line: string): void {
    process.stderr.write(`${this.#showsProgress ? '\r\x1B[K' : ''}${line}\n`)
    this.#showsProgress = false
  }

  progress(activity: string, done: number, total: number): void {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb' || Date.now() < this.#progressAt)
      return
    process.stderr.write(`\r\x1B[K${activity} ${done} of ${total} pages`)
    this.#showsProgress = true
    this.#progressAt = Date.now() + 100
  }

  /** Waits for the write, so that a slow reader does not make output pile up in memory. */
  print(output: string | Buffer): Promise<void> {
    return new Promise((resolve) => {
      if (this.isClosed) resolve()
      else process.stdout.write(output, () => resolve())
    })
  }
}

/** A workflow command. The runner reads both streams, and standard output may hold a page. */
function toAnnotation(file: string, {severity, reason, line = 1, column = 1}: Problem): string {
  const name = toPosix(path.relative(process.env.GITHUB_WORKSPACE ?? '', file))
  const place = `file=${printable(name).replace(/[%:,]/g, encodeURIComponent)},line=${line},col=${column}`
  return `::${severity} ${place}::${printable(reason).replaceAll('%', '%25')}`
}

function usesColour(): boolean {
  return process.stderr.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
}

/** Text from a page must not steer the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) =>
    JSON.stringify(control)
      .slice(1, -1)
      .replace(/\p{Cc}/u, '?'),
  )
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`
}
