// HTML's tokenizer, reduced to offsets: most tokens of a page are never looked at again.

export type TokenType =
  | 'text'
  | 'startTag'
  | 'endTag'
  | 'comment'
  | 'cdata'
  | 'doctype'
  | 'ignored'
  // The end of the HTML cut it short.
  | 'unfinished'

interface Attribute {
  name: string
  /** Character references are not decoded. */
  value: string
  start: number
  end: number
}

const [space, bang, doubleQuote, singleQuote, slash, lessThan, equals, greaterThan, questionMark] =
  [32, 33, 34, 39, 47, 60, 61, 62, 63]
const lowerCaseBit = 32
const commentEnd = /--!?>/g
const scriptSign = /<!(?=--)|-->|<\/?script[\t\n\f\r />]/gi

/** Each call of `next` moves on to a token, which the fields then describe. */
export class Tokenizer {
  html = ''
  start = 0
  end = 0
  nameEnd = 0
  isSelfClosing = false
  attributeCount = 0
  /** For each attribute: the start and end of its name, then of its value with any quotes. */
  readonly #offsets: number[] = []

  moveTo(html: string, offset = 0): this {
    this.html = html
    this.end = offset
    return this
  }

  /** Outside SVG and XHTML, `<![CDATA[` starts a comment that ends at the first `>`. */
  next(allowsCdata = false): TokenType {
    const {html, end: start} = this
    this.start = start
    if (!startsMarkup(html, start)) {
      let end = html.indexOf('<', start + 1)
      while (end >= 0 && !startsMarkup(html, end)) end = html.indexOf('<', end + 1)
      this.end = end < 0 ? html.length : end
      return 'text'
    }
    const second = codeAt(html, start + 1)
    if (isLetter(second)) return this.#readTag(start + 1, 'startTag')
    if (second === slash && isLetter(codeAt(html, start + 2))) {
      return this.#readTag(start + 2, 'endTag')
    }
    if (html.startsWith('<!--', start)) return this.#endAt(endOfComment(html, start), 'comment')
    if (allowsCdata && html.startsWith('<![CDATA[', start)) return this.#endAfter(']]>', 'cdata')
    if (html.startsWith('</>', start)) return this.#endAfter('>', 'ignored')
    const isDoctype = html.slice(start, start + 9).toLowerCase() === '<!doctype'
    return this.#endAfter('>', isDoctype ? 'doctype' : 'comment')
  }

  /**
   * Move over the content of an element that holds only text.
   * Gives `false` for a script that is cut short where an end tag would not close it.
   */
  nextRawText(name: string): boolean {
    const {html, end: start} = this
    this.start = start
    this.end = html.length
    if (name !== 'script') {
      this.end = findEndTag(html, start, name)
      return true
    }
    // After `<!--` in a script, a `<script>` takes the next `</script>` for itself.
    let state: 'plain' | 'escaped' | 'nested' = 'plain'
    scriptSign.lastIndex = start
    for (let match = scriptSign.exec(html); match; match = scriptSign.exec(html)) {
      const [sign] = match
      if (sign === '-->') state = 'plain'
      else if (sign === '<!') state = state === 'plain' ? 'escaped' : state
      else if (sign[1] !== '/') state = state === 'escaped' ? 'nested' : state
      else if (state === 'nested') state = 'escaped'
      else {
        this.end = match.index
        break
      }
    }
    return state !== 'nested'
  }

  attributeAt(index: number): Attribute {
    const {html} = this
    const offsets = this.#offsets
    const start = offsets[index * 4] as number
    const valueStart = offsets[index * 4 + 2] as number
    const end = offsets[index * 4 + 3] as number
    const quotes = end > valueStart && isQuote(codeAt(html, valueStart)) ? 1 : 0
    const name = html.slice(start, offsets[index * 4 + 1]).toLowerCase()
    return {name, value: html.slice(valueStart + quotes, end - quotes), start, end}
  }

  attribute(name: string): Attribute | undefined {
    const index = this.#indexOf(name)
    return index < 0 ? undefined : this.attributeAt(index)
  }

  hasAttribute(name: string): boolean {
    return this.#indexOf(name) >= 0
  }

  /** `name` is in lower case. */
  #indexOf(name: string): number {
    for (let index = 0; index < this.attributeCount; index++) {
      const start = this.#offsets[index * 4] as number
      const end = this.#offsets[index * 4 + 1] as number
      if (end - start === name.length && spells(this.html, start, name)) return index
    }
    return -1
  }

  #readTag(nameStart: number, type: TokenType): TokenType {
    const {html} = this
    let at = nameStart + 1
    while (!endsName(codeAt(html, at))) at++
    this.nameEnd = at
    this.attributeCount = 0
    this.isSelfClosing = false
    while (at < html.length) {
      const code = codeAt(html, at)
      if (code === greaterThan) return this.#endAt(at + 1, type)
      this.isSelfClosing = code === slash
      at = endsName(code) ? at + 1 : this.#readAttribute(at)
    }
    return this.#endAt(-1, type)
  }

  #readAttribute(start: number): number {
    const {html} = this
    let nameEnd = start + 1
    while (!endsName(codeAt(html, nameEnd)) && codeAt(html, nameEnd) !== equals) nameEnd++
    const sign = skipSpace(html, nameEnd)
    const hasValue = codeAt(html, sign) === equals
    const valueStart = hasValue ? skipSpace(html, sign + 1) : nameEnd
    const end = hasValue ? endOfValue(html, valueStart) : nameEnd
    const offsets = this.#offsets
    const first = this.attributeCount++ * 4
    offsets[first] = start
    offsets[first + 1] = nameEnd
    offsets[first + 2] = valueStart
    offsets[first + 3] = end
    return end
  }

  #endAfter(closer: string, type: TokenType): TokenType {
    const index = this.html.indexOf(closer, this.start + 2)
    return this.#endAt(index < 0 ? -1 : index + closer.length, type)
  }

  #endAt(end: number, type: TokenType): TokenType {
    this.end = end < 0 ? this.html.length : end
    return end < 0 ? 'unfinished' : type
  }
}

function spells(html: string, at: number, name: string): boolean {
  return html.slice(at, at + name.length).toLowerCase() === name
}

function findEndTag(html: string, from: number, name: string): number {
  for (let at = html.indexOf('</', from); at >= 0; at = html.indexOf('</', at + 2)) {
    const after = codeAt(html, at + 2 + name.length)
    if (after >= 0 && endsName(after) && spells(html, at + 2, name)) return at
  }
  return html.length
}

function startsMarkup(html: string, at: number): boolean {
  if (codeAt(html, at) !== lessThan) return false
  const next = codeAt(html, at + 1)
  return isLetter(next) || next === slash || next === bang || next === questionMark
}

function endOfComment(html: string, start: number): number {
  if (html.startsWith('>', start + 4)) return start + 5
  if (html.startsWith('->', start + 4)) return start + 6
  commentEnd.lastIndex = start + 4
  return commentEnd.test(html) ? commentEnd.lastIndex : -1
}

function endOfValue(html: string, start: number): number {
  const first = codeAt(html, start)
  if (isQuote(first)) {
    const last = html.indexOf(first === doubleQuote ? '"' : "'", start + 1)
    return last < 0 ? html.length : last + 1
  }
  let end = start
  while (!endsName(codeAt(html, end)) || codeAt(html, end) === slash) end++
  return end
}

function skipSpace(html: string, from: number): number {
  let at = from
  while (isSpace(codeAt(html, at))) at++
  return at
}

/** Never `NaN`, which would slow every comparison. */
function codeAt(text: string, at: number): number {
  return at < text.length ? text.charCodeAt(at) : -1
}

function endsName(code: number): boolean {
  return (
    code <= greaterThan && (code === greaterThan || code === slash || code < 0 || isSpace(code))
  )
}

function isSpace(code: number): boolean {
  return code === space || code === 10 || code === 9 || code === 13 || code === 12
}

function isQuote(code: number): boolean {
  return code === doubleQuote || code === singleQuote
}

function isLetter(code: number): boolean {
  return (code | lowerCaseBit) >= 97 && (code | lowerCaseBit) <= 122
}
