import {setImmediate} from 'node:timers/promises'

const names = ['SIGINT', 'SIGTERM'] as const

/** Puts off Ctrl-C until the writes in hand are done and counted. Under `npx` it comes twice. */
export class Interrupt {
  signal: NodeJS.Signals | undefined
  readonly #note = (signal: NodeJS.Signals): void => {
    this.signal = signal
  }

  constructor() {
    for (const name of names) process.on(name, this.#note)
  }

  /** Lets a signal in, which synchronous work does not. */
  async hasCome(): Promise<boolean> {
    await setImmediate()
    return this.signal !== undefined
  }

  /** Dying of the signal, and not by an exit code, stops the script that ran us too. */
  release(): void {
    for (const name of names) process.off(name, this.#note)
    if (this.signal) process.kill(process.pid, this.signal)
  }
}
