import {isUtf8} from 'node:buffer'
import {getBOMEncoding, normalizeEncoding, TextDecoder} from '@exodus/bytes/encoding.js'

export interface Decoded {
  text: string
  encoding: string
  /** The byte-order mark, or nothing. */
  mark: Buffer
  /** The bytes of `text`. */
  body: Buffer
  warning?: string | undefined
}

const declaration =
  /<meta\s[^>]*?charset\s*=\s*["']?\s*([\w:.-]+)|^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w:.-]+)/i
const notMarkup = /<!--[\s\S]*?(?:-->|$)|<script\b[\s\S]*?(?:<\/script|$)|<body\b[\s\S]*/gi

/** `fallback` is for bytes that declare no encoding and are not UTF-8. */
export function decode(bytes: Buffer, fallback?: string): Decoded {
  if (/^(fffe0000|0000feff)$/.test(bytes.toString('hex', 0, 4))) {
    throw new Error('This is UTF-32, which browsers cannot read: save it as UTF-8')
  }
  const marked = getBOMEncoding(bytes)
  const markLength = marked ? (marked === 'utf-8' ? 3 : 2) : 0
  const body = bytes.subarray(markLength)
  const {encoding, warning} = marked
    ? {encoding: marked, warning: undefined}
    : sniff(body, fallback)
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

function sniff(bytes: Buffer, fallback: string | undefined): {encoding: string; warning?: string} {
  const start = bytes.toString('latin1', 0, 65_536)
  const zeros = [...bytes.subarray(0, 4)].map((byte) => (byte === 0 ? '0' : 'x')).join('')
  if (zeros === 'x0x0' && start.includes('<\0')) return {encoding: 'utf-16le'}
  if (zeros === '0x0x' && start.includes('\0<')) return {encoding: 'utf-16be'}

  const match = declaration.exec(start.replace(notMarkup, ''))
  const declared = normalizeEncoding(match?.[1] ?? match?.[2] ?? '')
  // A declaration that could be read as ASCII is not in UTF-16.
  if (declared && !declared.startsWith('utf-')) return {encoding: declared}
  if (isUtf8(bytes)) return {encoding: 'utf-8'}
  if (fallback) return {encoding: normalizeEncoding(fallback) ?? fallback}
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
