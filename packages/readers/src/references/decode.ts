// Character references, by HTML's rules and from unified's tables. parse-entities has the same
// rules, but in a browser bundle it needs `document` as it loads, and a worker has none.
import type {characterEntities as WholeTable} from 'character-entities'
import {characterEntitiesLegacy} from 'character-entities-legacy'
import {characterReferenceInvalid} from 'character-reference-invalid'
import {characterEntities} from '#character-entities'

const reference = /&(?:#(?:x([\da-f]+)|(\d+));?|([a-z][a-z\d]*)([;=]?))/gi
/** The old names that also count without a semicolon. */
const legacyStart = new RegExp(`^(?:${characterEntitiesLegacy.join('|')})`)

/** In a browser bundle, only the commonest names: see `imports` in package.json. */
let table = characterEntities

/** For a caller that bears the weight of the whole table, so as to run where there is no DOM. */
export function useCharacterEntities(whole: typeof WholeTable): void {
  table = whole
}

export function decodeText(value: string): string {
  return decode(value, false)
}

export function decodeAttribute(value: string): string {
  return decode(value, true)
}

function decode(value: string, isAttribute: boolean): string {
  if (!value.includes('&')) return value
  return value.replace(reference, (all, hex?: string, decimal?: string, name = '', end = '') => {
    if (!name) return fromNumber(hex ? Number.parseInt(hex, 16) : Number(decimal))
    const whole = end === ';' && lookUp(name)
    if (whole) return whole
    const [legacy] = legacyStart.exec(name) ?? []
    // In an attribute, `?a=1&copy=2` is a query.
    if (!legacy || (isAttribute && (legacy !== name || end === '='))) return all
    return lookUp(legacy) + all.slice(1 + legacy.length)
  })
}

function fromNumber(code: number): string {
  const isSurrogate = code >= 0xd800 && code <= 0xdfff
  if (isSurrogate || code > 0x10ffff) return '\uFFFD'
  return characterReferenceInvalid[code] ?? String.fromCodePoint(code)
}

function lookUp(name: string): string | undefined {
  if (Object.hasOwn(table, name)) return table[name]
  // Only the whole table has this one.
  return table.Aacute ? undefined : askBrowser(name)
}

function askBrowser(name: string): string | undefined {
  if (typeof document === 'undefined') {
    throw new Error(
      `rehype-toc-kit: this bundle needs \`document\` to read '&${name};' in raw HTML: ` +
        "bundle a worker with the 'worker' export condition, which remark needs too",
    )
  }
  const element = document.createElement('i')
  element.innerHTML = `&${name};`
  const text = element.textContent
  // Of a name that it does not know, the browser leaves the semicolon.
  return text.endsWith(';') && name !== 'semi' ? undefined : text
}
