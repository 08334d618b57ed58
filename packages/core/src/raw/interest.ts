/** Text without one of these holds no heading, id or marker. */
const signs = String.raw`toc|\{:|<h[1-6]|(?:id|name)\s*=`

/**
 * Tells which stretches of raw HTML a scan has no use for. Dropping their nodes as soon as they
 * close keeps most of a page out of memory.
 */
export class Interest {
  readonly #html: string
  readonly #pattern: RegExp
  #last = -1
  #next: number

  constructor(html: string, wantsLinks: boolean) {
    this.#html = html
    this.#pattern = new RegExp(wantsLinks ? `${signs}|href` : signs, 'gi')
    this.#next = this.#find()
  }

  /** `end` must not go back from one call to the next. */
  isNoneIn(start: number, end: number): boolean {
    while (this.#next < end) {
      this.#last = this.#next
      this.#next = this.#find()
    }
    return this.#last < start
  }

  #find(): number {
    return this.#pattern.exec(this.#html)?.index ?? Number.POSITIVE_INFINITY
  }
}
