import {readFileSync} from 'node:fs'
import {isRecord} from '@rehype-toc-kit/options'
import {decode} from './decode.js'
import {toProblem, UsageError} from './errors.js'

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
  let text: string
  try {
    const decoded = decode(readFileSync(file))
    if (decoded.warning)
      throw new Error('This is not UTF-8, so its text could be misread: save it as UTF-8')
    text = decoded.text.replace(/\r\n?/g, '\n')
  } catch (error) {
    throw new UsageError(`${file}: ${toProblem(error).reason}`)
  }

  // Loaded here, because most calls have no config.
  const {parseDocument} = await import('yaml')
  const document = parseDocument(text, isJekyll ? {version: '1.1', uniqueKeys: false} : {})
  const [error] = document.errors
  if (error) {
    const {line, col} = error.linePos?.[0] ?? {line: 1, col: 1}
    const reason = error.message.replace(/ at line \d+[\s\S]*/, '')
    throw new UsageError(`${file}:${line}:${col}: not valid JSON or YAML: ${reason}`)
  }
  const config: unknown = document.toJS({maxAliasCount: 10_000}) ?? {}
  if (isRecord(config)) return config
  throw new UsageError(`${file}: expected keys and values, such as {"maxLevel": 3}`)
}
