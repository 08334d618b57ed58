// Reading bytes as a browser would.
import {isAscii, isUtf8} from 'node:buffer'
import {getBOMEncoding, normalizeEncoding, TextDecoder} from '@exodus/bytes/encoding.js'
import {declaredEncoding} from './charset.js'
import {headLength} from './meta-tags.js'

export interface Decoded {
  text: string
  /** `'ascii'` for a page that a browser may read in any encoding. */
  encoding: string
  /** The byte-order mark, or nothing. */
  mark: Buffer
  /** The bytes of `text`. */
  body: Buffer
  warning?: string | undefined
}

type Guess = Pick<Decoded, 'encoding' | 'warning'>

/** `fallback` is for a page that declares no encoding, unless its bytes show it to be UTF-8. */
export function decodeHtml(bytes: Buffer, isXml: boolean, fallback?: string): Decoded {
  return decode(bytes, () => guessForHtml(bytes, isXml, fallback))
}

/** A list above a late `<meta charset>` can push it out of a browser's sight. */
export function losesDeclaration(source: Decoded, edited: Buffer, isXml: boolean): boolean {
  const declares = (bytes: Buffer): boolean =>
    declaredEncoding(bytes.toString('latin1', 0, headLength), isXml) === source.encoding
  return !/^(ascii|utf-)/.test(source.encoding) && !declares(edited) && declares(source.body)
}

/** A config or an index, which has no way to declare an encoding. */
export function decodeUnicode(bytes: Buffer): string {
  return decode(bytes, () => {
    const encoding = unmarkedUtf16(bytes) ?? 'utf-8'
    if (encoding !== 'utf-8' || isUtf8(bytes)) return {encoding}
    throw new Error('This is not UTF-8, so its text could be misread: save it as UTF-8')
  }).text
}

function decode(bytes: Buffer, guess: () => Guess): Decoded {
  if (/^(fffe0000|0000feff)$/.test(bytes.toString('hex', 0, 4))) {
    throw new Error('This is UTF-32, which browsers cannot read: save it as UTF-8')
  }
  const marked = getBOMEncoding(bytes)
  const markLength = marked ? (marked === 'utf-8' ? 3 : 2) : 0
  const body = bytes.subarray(markLength)
  const {encoding, warning}: Guess = marked ? {encoding: marked} : guess()
  if (encoding === 'iso-2022-jp' || encoding === 'replacement') {
    throw new Error('An ISO-2022 page cannot be edited byte by byte: convert it to UTF-8')
  }
  return {
    text: decodeAs(encoding, body),
    encoding,
    mark: bytes.subarray(0, markLength),
    body,
    warning,
  }
}

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  return new TextDecoder(encoding, {ignoreBOM: true}).decode(bytes)
}

function unmarkedUtf16(bytes: Buffer): string | undefined {
  const zeros = [...bytes.subarray(0, 4)].map((byte) => (byte === 0 ? '0' : 'x')).join('')
  return {x0x0: 'utf-16le', '0x0x': 'utf-16be'}[zeros]
}

function guessForHtml(bytes: Buffer, isXml: boolean, fallback: string | undefined): Guess {
  const start = bytes.toString('latin1', 0, headLength)
  const utf16 = start.includes('<') ? unmarkedUtf16(bytes) : undefined
  if (utf16) return {encoding: utf16}

  const declared = declaredEncoding(start, isXml)
  const given = normalizeEncoding(fallback ?? '')
  if (declared && declared !== 'utf-8') return {encoding: declared}
  if (!declared && isAscii(bytes)) {
    return {encoding: given && !given.startsWith('utf-16') ? given : 'ascii'}
  }
  if (isUtf8(bytes)) return {encoding: 'utf-8'}
  if (given) return {encoding: given}
  if (isMostlyUtf8(bytes)) {
    return {encoding: 'utf-8', warning: 'Some bytes are not UTF-8; they are kept as they are'}
  }
  const warning = declared
    ? 'The page says UTF-8 but is not, so it is read as windows-1252: correct its <meta charset>, or pass --encoding'
    : 'The page is not UTF-8 and declares no known encoding, so it is read as windows-1252: add <meta charset>, or pass --encoding'
  return {encoding: 'windows-1252', warning}
}

/** Legacy text is seldom valid UTF-8 by chance. */
function isMostlyUtf8(bytes: Buffer): boolean {
  let balance = 0
  for (const character of bytes.toString('utf8', 0, 1 << 20)) {
    if (character > '\x7F') balance += character === '\uFFFD' ? -1 : 1
  }
  return balance >= 0
}
