import {readFileSync} from 'node:fs'
import {coerce, isRecord, type Rule} from '@rehype-toc-kit/model/internal'
import {decodeUnicode} from '../io/decode.js'
import {toProblem, UsageError} from '../io/errors.js'

/** A file that a flag names. Without it the call cannot go on. */
export function readText(file: string): string {
  try {
    return decodeUnicode(readFileSync(file)).replace(/\r\n?/g, '\n')
  } catch (error) {
    throw new UsageError(`${file}: ${toProblem(error).reason}`)
  }
}

/** Read JSON or YAML. Jekyll's YAML is version 1.1, where `yes` is true and a key may repeat. */
export async function readConfig(
  file: string,
  isJekyll: boolean,
): Promise<Record<string, unknown>> {
  if (/\.[cm]?[jt]s$|\.toml$/i.test(file)) {
    throw new UsageError(
      `${file}: a config file is JSON or YAML: write the options in one of those`,
    )
  }
  const text = readText(file)
  if (!/\.ya?ml$/i.test(file) && /^\s*[{/]/.test(text)) refuseComments(file, text)

  // Loaded here, because most calls have no config.
  const {parseDocument} = await import('yaml')
  const document = parseDocument(text, isJekyll ? {version: '1.1', uniqueKeys: false} : {})
  const [error] = document.errors
  if (error) {
    const {line, col} = error.linePos?.[0] ?? {line: 1, col: 1}
    const reason = text.split('\n')[line - 1]?.includes('\u00A0')
      ? 'The line has a no-break space: type a plain one'
      : error.message.replace(/ at line \d+[\s\S]*/, '')
    throw new UsageError(`${file}:${line}:${col}: not valid JSON or YAML: ${reason}`)
  }
  let config: unknown
  try {
    config = document.toJS({maxAliasCount: 10_000}) ?? {}
  } catch (cause) {
    const fix = 'YAML reads *word as an alias, so put such a value in quotes'
    throw new UsageError(`${file}: ${(cause as Error).message}: ${fix}`)
  }
  if (isRecord(config)) return config
  throw new UsageError(`${file}: expected keys and values, such as {"maxLevel": 3}`)
}

/** The YAML parser would take a comment for a part of the next key. */
function refuseComments(file: string, json: string): void {
  const tokens = json.matchAll(/"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|#.*|(?<!\w:)\/[/*]/g)
  const comment = [...tokens].find(([token]) => token.startsWith('/'))
  if (!comment) return
  const lines = json.slice(0, comment.index + 1).split('\n')
  throw new UsageError(
    `${file}:${lines.length}:${lines.at(-1)?.length}: JSON cannot hold a comment: ` +
      'remove it, or write the config as YAML, where # starts one',
  )
}

/** Take `"2"`, `no` and an empty key as front matter does, where the option needs it. */
export function loosen(
  options: Record<string, unknown>,
  schema: Record<string, Rule>,
): Record<string, unknown> {
  const entries = Object.entries(options).map(([key, value]) => {
    const rule = Object.hasOwn(schema, key) ? schema[key] : undefined
    if (rule?.schema && isRecord(value)) return [key, loosen(value, rule.schema)]
    if (!rule || rule.accepts(value)) return [key, value]
    if (value === null) return [key, undefined]
    const readings = [
      Array.isArray(value) ? value.map(coerce) : coerce(value),
      typeof value === 'number' ? String(value) : value,
    ]
    return [key, readings.find(rule.accepts) ?? value]
  })
  return Object.fromEntries(entries)
}
