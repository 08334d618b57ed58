import {
  htmlTocSchema,
  htmlTocTask,
  jekyllTocGeneratorSchema,
  jekyllTocGeneratorTask,
  jekyllTocSchema,
  jekyllTocTask,
} from '@rehype-toc-kit/compat'
import type {Task} from '@rehype-toc-kit/model/internal'
import {isRecord, nearest, type Rule} from '@rehype-toc-kit/model/internal'

interface Preset {
  createTask(options: Record<string, unknown>): Task
  schema: Record<string, Rule>
  /** The key of `_config.yml` that holds its options. */
  section?: string
}

export const presets = {
  'jekyll-toc': {createTask: jekyllTocTask, schema: jekyllTocSchema, section: 'toc'},
  'html-toc': {createTask: htmlTocTask, schema: htmlTocSchema, section: 'html_toc'},
  'jekyll-toc-generator': {createTask: jekyllTocGeneratorTask, schema: jekyllTocGeneratorSchema},
} satisfies Record<string, Preset>

export type PresetName = keyof typeof presets

/** A preset's options, out of a file that also holds the rest of a site's settings. */
export function pickOptions(
  name: PresetName,
  config: Record<string, unknown>,
  warn: (reason: string) => void,
): Record<string, unknown> {
  const {schema, section = ''}: Preset = presets[name]
  const own = config[section]
  if (isRecord(own)) return own
  const keys = Object.keys(schema)
  for (const key of Object.keys(config)) {
    const guess = keys.includes(key) ? undefined : nearest(key, keys)
    if (guess && guess.length > 6) warn(`\`${key}\` is ignored: did you mean \`${guess}\`?`)
  }
  return Object.fromEntries(Object.entries(config).filter(([key]) => keys.includes(key)))
}
