// Writing an edited page back in its own encoding.

import {isUtf8} from 'node:buffer'
import {createMultibyteEncoder} from '@exodus/bytes/multi-byte.js'
import {createSinglebyteEncoder} from '@exodus/bytes/single-byte.js'
import type {EditedHtml} from '@rehype-toc-kit/html'
import {type Decoded, decodeAs} from './decode.js'

const multiByte = /^(big5|euc-jp|euc-kr|gb18030|gbk|shift_jis)$/
const lessThan = 0x3c
const nonAscii = /\P{ASCII}/gu

/**
 * What stays is copied from the old bytes, never encoded anew: decoding loses invalid bytes, and
 * Shift_JIS has two spellings for some characters.
 */
export function encode({html, pieces}: EditedHtml, source: Decoded): Buffer {
  const {encoding, mark, body, text} = source
  if (encoding === 'ascii') return Buffer.from(html.replace(nonAscii, toReference))
  if (encoding === 'utf-8' && isUtf8(body)) return Buffer.concat([mark, Buffer.from(html)])
  const isUtf16 = encoding.startsWith('utf-16')
  const byteAt = isUtf16 ? (offset: number): number => offset * 2 : byteFinder(source)
  const encodeText = encoderFor(encoding)
  // `editHtml` keeps a second byte-order mark out of its pieces.
  const shift = text.startsWith('\uFEFF') ? 1 : 0
  const start = body.subarray(0, byteAt(shift))
  const parts = pieces.map((piece) =>
    typeof piece === 'string'
      ? encodeText(piece)
      : body.subarray(byteAt(piece.start + shift), byteAt(piece.end + shift)),
  )
  return Buffer.concat([mark, start, ...parts])
}

/** Maps rising offsets in the text to offsets in the bytes. `<` is one byte, and never part of another character. */
function byteFinder({text, body, encoding}: Decoded): (offset: number) => number {
  let character = 0
  let byte = 0
  return (offset) => {
    let nextByte = body.indexOf(lessThan, byte + 1)
    for (let next = text.indexOf('<', character + 1); next >= 0 && next <= offset; ) {
      character = next
      byte = nextByte
      next = text.indexOf('<', character + 1)
      nextByte = body.indexOf(lessThan, byte + 1)
    }
    // The longest run of bytes from there that decodes to no more than the text up to `offset`.
    let low = byte
    let high = nextByte < 0 ? body.length : nextByte
    while (low < high && offset > character) {
      const middle = Math.ceil((low + high) / 2)
      if (decodeAs(encoding, body.subarray(byte, middle)).length <= offset - character) low = middle
      else high = middle - 1
    }
    return low
  }
}

function encoderFor(encoding: string): (text: string) => Uint8Array {
  if (encoding === 'utf-8') return (text) => Buffer.from(text)
  if (encoding === 'utf-16le') return (text) => Buffer.from(text, 'utf16le')
  if (encoding === 'utf-16be') return (text) => Buffer.from(text, 'utf16le').swap16()
  const encodeStrictly = multiByte.test(encoding)
    ? createMultibyteEncoder(encoding)
    : createSinglebyteEncoder(encoding)
  const fits = (character: string): boolean => {
    try {
      return decodeAs(encoding, encodeStrictly(character)) === character
    } catch {
      return false
    }
  }
  const spell = (character: string): string =>
    fits(character) ? character : toReference(character)
  return (text) => encodeStrictly(text.replace(nonAscii, spell))
}

function toReference(character: string): string {
  return `&#${character.codePointAt(0)};`
}
