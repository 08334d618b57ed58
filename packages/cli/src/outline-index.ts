import type {Terminal} from './terminal.js'

/** Prints `{"version": 1, "pages": [{"path", "toc"}]}` a page at a time. */
export class OutlineIndex {
  readonly #terminal: Terminal
  #isEmpty = true

  constructor(terminal: Terminal) {
    this.#terminal = terminal
  }

  async add(path: string, tocJson: string): Promise<void> {
    const start = this.#isEmpty ? '{"version":1,"pages":[' : ','
    this.#isEmpty = false
    await this.#terminal.print(`${start}\n{"path":${JSON.stringify(path)},"toc":${tocJson}}`)
  }

  async end(): Promise<void> {
    await this.#terminal.print(this.#isEmpty ? '{"version":1,"pages":[]}\n' : '\n]}\n')
  }
}
