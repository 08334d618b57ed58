// Telling what a scan has a use for.

import {decodeText} from '../references/decode.js'
import type {Entry} from './open-elements.js'
import type {Tag} from './tags.js'
import type {Tokenizer} from './tokenizer.js'

/** What the reader needs of a scan's settings. */
export interface RawSettings {
  collectLinks?: boolean
  readsAll?: boolean
  maxDepth?: number
  isEarlierToc?: unknown
  /** Gets each element at its start tag, with its entry if that stays open. No node is wanted then. */
  onElement?: (name: string, tokenizer: Tokenizer, entry: Entry | undefined) => void
}

/** Every marker and attribute line holds `toc`, `{:` or gh-md-toc's `ts-->`, or else a reference to one of these signs. */
const signs =
  /t(?:oc|s\s*-->)|\{:|\0|&(?:#0*(?:58|67|79|84|99|111|116|123)(?!\d)|#x0*(?:3a|[46][3f]|[57]4|7b)(?![\da-f])|colon|lbrace|lcub)/gi
const closers = /<[!/][^<>]{0,40}toc|<!--\s*te\s*-->/gi

export class Signs {
  readonly #tokenizer: Tokenizer
  readonly #settings: RawSettings
  #next = -1
  #lastCloser: number | undefined

  constructor(tokenizer: Tokenizer, settings: RawSettings) {
    this.#tokenizer = tokenizer
    this.#settings = settings
  }

  /** Whether a stretch may hold a marker. One search serves many, so `start` must not go back. */
  areIn(start: number, end: number): boolean {
    // Where all is read, nothing has to be told apart.
    if (this.#settings.onElement || this.#settings.readsAll) return false
    const {html} = this.#tokenizer
    if (this.#next < start) {
      signs.lastIndex = start
      this.#next = signs.exec(html)?.index ?? html.length
    }
    return this.#next < end
  }

  /** Whether a comment such as `<!-- /toc -->` may stand at or after this offset. */
  mayClosePair(from: number): boolean {
    this.#lastCloser ??= [...this.#tokenizer.html.matchAll(closers)].at(-1)?.index ?? -1
    return this.#lastCloser >= from
  }

  /** Whether the element whose start tag is in hand has to be a node. */
  wants({name, isHeadMatter}: Tag): boolean {
    const tokenizer = this.#tokenizer
    if (isHeadMatter || name === 'toc' || tokenizer.hasAttribute('id')) return true
    // A list stands between the site's header and footer.
    if (name === 'header' || name === 'footer' || tokenizer.hasAttribute('role')) return true
    if (name !== 'a' && name !== 'area') return false
    return this.#settings.collectLinks === true || tokenizer.hasAttribute('name')
  }

  /** Whether all that is in it has to be, too. */
  wantsWhole({name, isHeading}: Tag): boolean {
    const tokenizer = this.#tokenizer
    if (isHeading || tokenizer.hasAttribute('data-toc')) return true
    if (!this.#settings.isEarlierToc) return false
    // A preset knows its earlier list by the classes of the items, or by an id.
    if (name === 'li') return tokenizer.hasAttribute('class')
    return tokenizer.attribute('id')?.value.includes('toc') === true
  }
}

const [space, ampersand, noBreakSpace] = [32, 38, 160]

/** Whether a text is sure to be more than white space. */
export function isSolidText(html: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const code = html.charCodeAt(at)
    if (code === ampersand) return decodeText(html.slice(at, end)).trim() !== ''
    if (code > space && (code < noBreakSpace || html.charAt(at).trim() !== '')) return true
  }
  return false
}
