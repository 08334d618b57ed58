const keywords = new Map(Object.entries({true: true, false: false, null: null, undefined: null}))
const escapes: Record<string, string> = {n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v'}
const stringLiteral = /^(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`(?:[^`\\$]|\\.|\$(?!\{))*`)$/s
const escapeSequence = /\\(?:u\{([\da-f]{1,6})\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gis

/** The value of an expression that is one literal. It reads the text: Sätteri gives no estree. */
export function evaluateLiteral(expression: string): string | number | boolean | null | undefined {
  const code = expression.trim()
  if (/^-?\d+(\.\d+)?$/.test(code)) return Number(code)
  if (!stringLiteral.test(code)) return keywords.get(code)
  return code.slice(1, -1).replace(escapeSequence, (_, long, short, byte, character: string) => {
    const digits: string | undefined = long ?? short ?? byte
    if (digits) return String.fromCodePoint(Number.parseInt(digits, 16))
    return escapes[character] ?? character
  })
}
