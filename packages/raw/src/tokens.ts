import {Tokenizer, type TokenizerCallbacks} from 'htmlparser2'

export interface AttributeToken {
  name: string
  /** Character references are not decoded. */
  value: string
  start: number
  end: number
}

export interface StartTagToken {
  name: string
  attributes: AttributeToken[]
  start: number
  end: number
  isSelfClosing: boolean
}

export interface TokenHandlers {
  startTag(token: StartTagToken): void
  endTag?(name: string, start: number, end: number): void
  literal?(type: 'text' | 'comment' | 'doctype', value: string, start: number, end: number): void
  isForeign?(): boolean
}

/** Report each whole token of `html` with its offsets. */
export function tokenize(html: string, handlers: TokenHandlers, isXhtml = false): void {
  const reader = new TokenReader(html, handlers)
  const tokenizer = new Tokenizer({decodeEntities: false, recognizeSelfClosing: isXhtml}, reader)
  // Outside SVG and XHTML a browser ends `<![CDATA[` at the first `>`, and the tokenizer does not.
  for (const [index, chunk] of html.split('<![CDATA[').entries()) {
    if (index > 0) tokenizer.write(isXhtml || handlers.isForeign?.() ? '<![CDATA[' : '<![CDATA ')
    tokenizer.write(chunk)
  }
  tokenizer.end()
}

class TokenReader implements TokenizerCallbacks {
  readonly #html: string
  readonly #handlers: TokenHandlers
  #tag: StartTagToken = {name: '', attributes: [], start: 0, end: 0, isSelfClosing: false}
  #attribute: AttributeToken = {name: '', value: '', start: 0, end: 0}
  #isInTag = false

  constructor(html: string, handlers: TokenHandlers) {
    this.#html = html
    this.#handlers = handlers
  }

  isInForeignContext(): boolean {
    return this.#handlers.isForeign?.() ?? false
  }

  ontext(start: number, end: number): void {
    // The tokenizer reports some unfinished tags as text.
    if (start < 0 || this.#isInTag || (end - start === 2 && this.#html.startsWith('</', start)))
      return
    this.#handlers.literal?.('text', this.#html.slice(start, end), start, end)
  }

  onopentagname(start: number, end: number): void {
    const name = this.#html.slice(start, end).toLowerCase()
    this.#tag = {name, attributes: [], start: start - 1, end, isSelfClosing: false}
    this.#isInTag = true
  }

  onattribname(start: number, end: number): void {
    this.#attribute = {name: this.#html.slice(start, end).toLowerCase(), value: '', start, end}
  }

  onattribdata(start: number, end: number): void {
    this.#attribute.value += this.#html.slice(start, end)
  }

  onattribend(_quote: unknown, end: number): void {
    this.#attribute.end = end
    const tag = this.#tag
    if (tag.attributes.length === 0) tag.attributes = [this.#attribute]
    else tag.attributes.push(this.#attribute)
  }

  onselfclosingtag(last: number): void {
    this.#tag.isSelfClosing = true
    this.onopentagend(last)
  }

  onopentagend(last: number): void {
    this.#tag.end = last + 1
    this.#isInTag = false
    this.#handlers.startTag(this.#tag)
  }

  onclosetag(start: number, end: number): void {
    const last = this.#html.indexOf('>', end)
    if (last < 0) return
    this.#handlers.endTag?.(this.#html.slice(start, end).toLowerCase(), start - 2, last + 1)
  }

  oncomment(start: number, last: number, closerLength: number): void {
    this.#declaration('comment', this.#html.slice(start, last - closerLength), start, last)
  }

  oncdata(start: number, last: number): void {
    this.#declaration('comment', '', start, last)
  }

  ondeclaration(start: number, last: number): void {
    this.#declaration('doctype', '', start, last)
  }

  #declaration(type: 'comment' | 'doctype', value: string, start: number, last: number): void {
    if (last >= this.#html.length) return
    this.#handlers.literal?.(type, value, this.#html.lastIndexOf('<', start - 1), last + 1)
  }

  // Never called with the options above, or of no use here.
  onattribentity(): void {}
  ontextentity(): void {}
  onprocessinginstruction(): void {}
  onend(): void {}
}
