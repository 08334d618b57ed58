// A page's elements one by one, for a caller that needs no tree.

import {decodeAttribute} from '../references/decode.js'
import type {Entry} from './open-elements.js'
import {Reader} from './reader.js'
import type {RawSettings} from './signs.js'
import type {Tokenizer} from './tokenizer.js'

export class StartTag {
  readonly name: string
  /** Its offset in the page. */
  readonly start: number
  readonly #tokenizer: Tokenizer
  readonly #entry: Entry | undefined

  constructor(name: string, tokenizer: Tokenizer, entry: Entry | undefined) {
    this.name = name
    this.start = tokenizer.start
    this.#tokenizer = tokenizer
    this.#entry = entry
  }

  /** Whether the reader is still inside this element. */
  get isOpen(): boolean {
    return this.#entry !== undefined && this.#entry.level > 0
  }

  /** Ask during the visit: the tokenizer moves on after it. */
  attribute(name: string): string | undefined {
    const written = this.#tokenizer.attribute(name)?.value
    return written && decodeAttribute(written)
  }
}

/**
 * Visit the elements that a browser puts in the page. Inline prose with no id or name is passed
 * over, and so are the links in it unless `collectLinks` is set.
 */
export function visitStartTags(
  html: string,
  settings: Pick<RawSettings, 'collectLinks' | 'maxDepth'>,
  visit: (tag: StartTag) => void,
): void {
  let template: StartTag | undefined
  const onElement: RawSettings['onElement'] = (name, tokenizer, entry) => {
    if (template?.isOpen) return
    const tag = new StartTag(name, tokenizer, entry)
    if (name === 'template') template = tag
    visit(tag)
  }
  new Reader({...settings, onElement}).addRaw({type: 'raw', value: html})
}
