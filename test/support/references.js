// A page with every named character reference and the odd numeric ones, and how parse5 reads it.
import {characterEntities} from 'character-entities'
import {parseFragment} from 'parse5'

const names = [...Object.keys(characterEntities), 'nope', 'notit', 'ampsemi', 'constructor', 'x1']
const numbers = [
  ...Array.from({length: 256}, (_, code) => code),
  ...[0xd7ff, 0xd800, 0xdfff, 0xe000, 0xfdd0, 0xfffe, 0xffff, 0x10000, 0x10ffff, 0x110000, 2 ** 32],
]
const references = [
  ...names.map((name) => `&${name}`),
  ...numbers.flatMap((code) => [`&#${code}`, `&#x${code.toString(16)}`]),
  ...['&', '&#', '&#x', '&#X4A', '&#xg', '&#-1', '&&amp', '&amp;amp', '&1'],
  ...[`&#${'0'.repeat(400)}65`, `&#${'9'.repeat(400)}`],
]
const endings = [';', '=', 'z;', '1', ' ', '']

export const referencePage = references
  .map((reference) => endings.map((ending) => `|${reference}${ending}`).join(''))
  .map((text) => `<p title="${text}">${text}</p>`)
  .join('')

/** For each paragraph, its title and its text. */
export const expectedReadings = parseFragment(referencePage).childNodes.map(
  ({attrs, childNodes}) => [attrs[0].value, childNodes[0].value],
)
