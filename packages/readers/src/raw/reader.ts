import type {Node, Raw} from '@rehype-toc-kit/model/internal'
import {asNode, isTag, LimitError, nameOf} from '@rehype-toc-kit/model/internal'
import {append, appendClosed, draftElement, draftLiteral, type ElementDraft} from './drafts.js'
import {Nesting} from './nesting.js'
import type {Entry} from './open-elements.js'
import {endOfPlainContent, plainDepth} from './plain-content.js'
import {isSolidText, type RawSettings, Signs} from './signs.js'
import {type Namespace, namelessTag, type Tag, Tags} from './tags.js'
import {Tokenizer} from './tokenizer.js'

const xhtmlStart = /^\uFEFF?<\?xml\s|<html\s[^>]*xmlns=["']http:\/\/www\.w3\.org\/1999\/xhtml/
const htmlEncoding = /^(text\/html|application\/xhtml\+xml)$/i
const nothing: Raw = {type: 'raw', value: ''}

/** Takes siblings one by one, and drafts the tree that a browser will make of them. */
export class Reader {
  readonly #root: ElementDraft
  readonly #tags = new Tags()
  readonly #nesting: Nesting
  readonly #settings: RawSettings
  readonly #maxDepth: number
  #raw = nothing
  readonly #tokenizer = new Tokenizer()
  #signs: Signs
  #isXhtml = false
  /** The offset of the next heading or `</body>`, once that has been asked. */
  #bodyGoesOnAt = -1

  constructor(settings: RawSettings, namespace: Namespace = 'html') {
    this.#root = draftElement(namelessTag(namespace), nothing, 0, 0)
    this.#root.isWhole = settings.readsAll === true
    this.#nesting = new Nesting(this.#root, this.#tags)
    this.#settings = settings
    this.#maxDepth = settings.maxDepth ?? Number.POSITIVE_INFINITY
    this.#signs = new Signs(this.#tokenizer, settings)
  }

  get hasOpenElements(): boolean {
    return this.#top.level > 0
  }

  get #top(): Entry {
    return this.#nesting.open.top
  }

  addRaw(raw: Raw, from = 0, to = raw.value.length): void {
    const tokenizer = this.#tokenizer.moveTo(raw.value, from)
    this.#raw = raw
    this.#signs = new Signs(tokenizer, this.#settings)
    this.#isXhtml = xhtmlStart.test(raw.value.slice(0, 1024))
    this.#bodyGoesOnAt = -1
    if (raw.value === '') this.#addIgnored(true)
    // Markdown hands over an inline `<textarea>` and the tags in it as separate nodes.
    if (this.#top.tag.isRawText) this.#readRawText(this.#top.tag)
    while (tokenizer.end < to) this.#readToken()
  }

  addNode(node: Node): void {
    if (isTag(node) && !this.#top.tag.isRawText) {
      const tag = this.#tags.named(nameOf(node))
      if (this.#top.tag.holds === 'html' || tag.breaksOut) this.#nesting.prepareOpen(tag)
    }
    this.#append(this.#top.draft, node)
  }

  /** Act on an end tag that stands in another parent. */
  closeFromInside(name: string): void {
    if (!this.#nesting.prepareClose(this.#tags.named(name))) return
    this.#top.draft.needsEndTag = false
    this.#nesting.open.pop()
  }

  /** Note that the open elements outlast the sibling that was added last. */
  markSpanning(): void {
    for (let entry: Entry | undefined = this.#top; entry?.outer; entry = entry.outer) {
      if (entry.isGhost) continue
      if (entry.draft.spansNodes) return
      entry.draft.spansNodes = true
    }
  }

  finish(): ElementDraft {
    return this.#nesting.open.closeInside(0).draft
  }

  #readToken(): void {
    const tokenizer = this.#tokenizer
    const isForeign = this.#top.tag.holds !== 'html'
    const type = tokenizer.next(isForeign || this.#isXhtml)
    const {html, start, end} = tokenizer
    if (type === 'text') {
      this.#nesting.prepareText()
      const draft = draftLiteral('text', this.#raw, start, end, isSolidText(html, start, end))
      append(this.#top.draft, draft, this.#signs.areIn(start, end))
    } else if (type === 'startTag') {
      this.#readStartTag(this.#tags.at(html, start + 1, tokenizer.nameEnd))
    } else if (type === 'endTag') {
      this.#readEndTag(this.#tags.at(html, start + 2, tokenizer.nameEnd))
    } else if (type === 'ignored') {
      this.#addIgnored(false)
    } else if (type !== 'unfinished') {
      this.#addDeclaration(type === 'cdata' && !isForeign ? 'comment' : type)
    } else if (isForeign && html.startsWith('<![CDATA[', start)) {
      // This is text only where it stands, so it stays there and is closed if need be.
      this.#addUnfinished(this.#top.draft, start, ']]>')
    } else {
      // Outside every element, or what we append to one would become a part of it.
      this.#addUnfinished(this.finish(), start, '')
    }
  }

  #readStartTag(htmlTag: Tag): void {
    const tokenizer = this.#tokenizer
    const tag = this.#inNamespace(htmlTag)
    const isInHtml = tag === htmlTag || this.#top.tag.holds === 'html'
    const outcome = isInHtml ? this.#nesting.prepareOpen(htmlTag) : 'open'
    if (outcome === 'ignored') this.#addIgnored(true)
    // No end tag closes this one.
    else if (tag.name === 'plaintext' && isInHtml)
      this.#addUnfinished(this.finish(), tokenizer.start, '')
    else this.#addElement(tag, outcome === 'empty' || this.#closesItself(tag))
  }

  #addElement(tag: Tag, isEmpty: boolean): void {
    const parent = this.#top.draft
    const draft = draftElement(tag, this.#raw, this.#tokenizer.start, this.#tokenizer.end)
    const {onElement} = this.#settings
    if (!onElement) this.#decideWhatStays(draft, parent)
    draft.needsEndTag = !isEmpty
    if (isEmpty || this.#skipPlainContent(draft)) {
      onElement?.(tag.name, this.#tokenizer, undefined)
      appendClosed(parent, draft)
      return
    }
    this.#nesting.openElement(draft)
    if (this.#top.level > this.#maxDepth) {
      throw new LimitError('maxDepth', `The page nests elements more than ${this.#maxDepth} deep`)
    }
    onElement?.(tag.name, this.#tokenizer, this.#top)
    if (tag.isRawText) this.#readRawText(tag)
  }

  #decideWhatStays(draft: ElementDraft, parent: ElementDraft): void {
    const {tag} = draft
    const isWantedWhole = this.#signs.wantsWhole(tag)
    draft.isWanted = isWantedWhole || this.#signs.wants(tag)
    // A link next to a heading may be its permalink, which shows in its content.
    const isLink = tag.name === 'a' && this.#tokenizer.hasAttribute('href')
    const mayFoldOldList = parent.keepsChildren && tag.name === 'details'
    draft.isWhole = isWantedWhole || parent.isWhole || isLink || mayFoldOldList
  }

  /** Go past the element's end tag, if all before that would be left unread anyway. */
  #skipPlainContent(draft: ElementDraft): boolean {
    const {tag, raw, startTagEnd: start} = draft
    if (draft.isWhole || !this.#nesting.leavesNoTrace(tag)) return false
    if (this.#top.level + plainDepth >= this.#maxDepth) return false
    const html = raw.value
    const end = endOfPlainContent(html, start, tag.name, !this.#settings.collectLinks)
    if (!html.startsWith(tag.endTag, end) || !isSolidText(html, start, end)) return false
    if (this.#signs.areIn(start, end)) return false
    this.#tokenizer.end = end + tag.endTag.length
    draft.last = draftLiteral('unread', raw, start, end, true)
    draft.endTag = {raw, start: end, end: this.#tokenizer.end}
    draft.isSolid = true
    return true
  }

  #inNamespace(tag: Tag): Tag {
    const {name} = tag
    const parent = this.#top.tag
    const isRoot = name === 'svg' || name === 'math'
    if (parent.holds === 'html') return isRoot ? this.#tags.named(name, name) : tag
    const tokenizer = this.#tokenizer
    const isStyled =
      name === 'font' && ['color', 'face', 'size'].some((key) => tokenizer.hasAttribute(key))
    if (tag.breaksOut || isStyled) return tag
    const isAnnotation = name === 'annotation-xml' && parent.holds === 'math'
    const encoding = isAnnotation ? tokenizer.attribute('encoding') : undefined
    if (encoding && htmlEncoding.test(encoding.value)) return this.#tags.htmlAnnotation
    const isSvg = name === 'svg' && parent.name === 'annotation-xml'
    return this.#tags.named(name, isSvg ? 'svg' : parent.holds)
  }

  #closesItself({name, namespace}: Tag): boolean {
    if (!this.#tokenizer.isSelfClosing) return false
    const isMarker = name === 'toc' || (name === 'nav' && this.#tokenizer.hasAttribute('data-toc'))
    return isMarker || namespace !== 'html' || this.#isXhtml
  }

  #readRawText({name}: Tag): void {
    const canClose = this.#tokenizer.nextRawText(name)
    const {start, end} = this.#tokenizer
    const {draft} = this.#top
    const type = name === 'textarea' || name === 'title' ? 'text' : 'rawText'
    if (!canClose) this.#addUnfinished(draft, start, '-->')
    else if (end > start) append(draft, draftLiteral(type, this.#raw, start, end, true), false)
  }

  #readEndTag(tag: Tag): void {
    const {start, end} = this.#tokenizer
    if (tag.name === 'br') {
      this.#readStartTag(tag)
    } else if (this.#isEarlyEnd(tag) || !this.#nesting.prepareClose(tag)) {
      this.#addIgnored(false)
    } else {
      if (this.#top.isGhost) this.#addIgnored(false)
      else this.#top.draft.endTag = {raw: this.#raw, start, end}
      this.#nesting.open.pop()
    }
  }

  /** To a browser `</body>` closes nothing. To us the last one tells where the bottom is. */
  #isEarlyEnd({name}: Tag): boolean {
    if (name !== 'body' && name !== 'html') return false
    const {html, end} = this.#tokenizer
    if (this.#bodyGoesOnAt < end) {
      const pattern = /<h[1-6]|<\/body/gi
      pattern.lastIndex = end
      this.#bodyGoesOnAt = pattern.exec(html)?.index ?? html.length
    }
    return this.#bodyGoesOnAt < html.length || this.#nesting.isInHeading()
  }

  #addDeclaration(type: 'comment' | 'cdata' | 'doctype'): void {
    const {start, end} = this.#tokenizer
    const {draft: parent, level} = this.#top
    const mayBeMarker = this.#signs.areIn(start, end)
    // A list at the top goes below the comments that open a document.
    const isWanted = mayBeMarker || type !== 'comment' || (level <= 1 && parent.run === 0)
    append(parent, draftLiteral(type, this.#raw, start, end, true), isWanted)
    if (type === 'doctype' && level === 0) this.#nesting.isDocument = true
    // Another tool's list may stand anywhere between two such comments.
    if (mayBeMarker) parent.keepsChildren = this.#signs.mayClosePair(end)
  }

  #addIgnored(isWanted: boolean): void {
    const {start, end} = this.#tokenizer
    append(this.#top.draft, draftLiteral('ignored', this.#raw, start, end, false), isWanted)
  }

  /** `closer` is what would end it. */
  #addUnfinished(parent: ElementDraft, start: number, closer: string): void {
    const raw = this.#raw
    const end = raw.value.length
    this.#tokenizer.end = end
    this.#append(parent, asNode({type: 'unfinished', value: closer, source: {raw, start, end}}))
  }

  #append(parent: ElementDraft, node: Node): void {
    const draft = {raw: nothing, start: 0, end: 0, previous: undefined, isSolid: true}
    append(parent, {type: 'node', ...draft, node}, true)
  }
}
