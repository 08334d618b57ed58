// Turning flags and a config file into what is done to each page.

import {existsSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import {normalizeEncoding} from '@exodus/bytes/encoding.js'
import {defaultLimits, type Limits, limitsSchema} from '@rehype-toc-kit/html'
import type {Rule, Task} from '@rehype-toc-kit/model/internal'
import {
  checkOptions,
  isRecord,
  OptionError,
  rules,
  toScanSettings,
} from '@rehype-toc-kit/model/internal'
import {tocSchema} from '@rehype-toc-kit/toc'
import {createTask, environmentOf} from '@rehype-toc-kit/toc/internal'
import {UsageError} from '../io/errors.js'
import type {Flags} from './arguments.js'
import {loosen, readConfig} from './config-file.js'
import {forGeneratedPages} from './generated-pages.js'
import {type PresetName, pickOptions, presets} from './presets.js'

/** Plain data, so that it can be sent to a worker. */
export interface Job {
  preset: PresetName | undefined
  options: Record<string, unknown>
  within: string | undefined
  maxBytes: number
  maxDepth: number
  encoding: string | undefined
  /** The URL or the path that the site is served at. */
  base: string | undefined
  check: boolean
  write: boolean
  outDir: string | undefined
  json: boolean
  threads: number
}

export const onlyTheList = '`filter: toc_only` would replace each page by its list: use --out-dir'

/** Each worker has a heap of its own, so a large machine gets no more unless it asks. */
const defaultThreads = Math.min(availableParallelism(), 4)

const threadsRule = rules.integer('a whole number, 1 or more', 1)

const baseRule = rules.rule(
  'a path such as /repo/, or a URL such as https://example.com/repo/',
  (base) =>
    !/^\w+:\/\//.test(String(base)) ||
    (/^https?:/i.test(String(base)) && URL.canParse(String(base))),
)

/** The option that each flag sets. */
const optionPaths = {
  'min-level': ['minLevel'],
  'max-level': ['maxLevel'],
  skip: ['skip', 'headings'],
  at: ['insert', 'at'],
  'min-entries': ['insert', 'minEntries'],
  title: ['insert', 'title'],
  ordered: ['insert', 'ordered'],
  numbered: ['insert', 'numbered'],
  number: ['number'],
  collapsible: ['insert', 'collapsible'],
  'no-anchors': ['anchors'],
  'no-insert': ['insert'],
} as const

export async function createJob(
  flags: Flags,
  warn: (file: string, reason: string) => void,
): Promise<Job> {
  const preset = checked(flags, 'preset', rules.oneOf(...Object.keys(presets))) as
    | PresetName
    | undefined
  const file = flags.config ?? (preset && existsSync('_config.yml') ? '_config.yml' : undefined)
  const config = file === undefined ? {} : await readConfig(file, preset !== undefined)
  const {maxBytes, maxDepth, ...options} = loosen(
    preset ? pickOptions(preset, config, (reason) => warn(file ?? '', reason)) : config,
    {...(preset ? presets[preset].schema : tocSchema), ...limitsSchema},
  )
  const limits = blaming(file, () => {
    if (!preset) checkOptions(options, tocSchema)
    else presets[preset].createTask(options)
    return {...defaultLimits, ...checkOptions({maxBytes, maxDepth}, limitsSchema)}
  })
  applyFlags(flags, options, preset)
  if (options.filter === 'toc_only' && flags.write) throw new UsageError(onlyTheList)

  const encoding = rules.rule(
    'an encoding such as windows-1252 or shift_jis',
    (label) => normalizeEncoding(String(label)) !== null,
  )
  const job: Job = {
    preset,
    options,
    within: checked(flags, 'within', rules.selector) as string | undefined,
    maxBytes: Number(checked(flags, 'max-bytes', limitsSchema.maxBytes) ?? limits.maxBytes),
    maxDepth: Number(checked(flags, 'max-depth', limitsSchema.maxDepth) ?? limits.maxDepth),
    encoding: checked(flags, 'encoding', encoding) as string | undefined,
    base: checked(flags, 'base', baseRule) as string | undefined,
    check: flags.check ?? false,
    write: flags.write ?? false,
    outDir: flags['out-dir'],
    json: flags.json ?? false,
    threads: Number(checked(flags, 'jobs', threadsRule) ?? defaultThreads),
  }
  blaming(undefined, () => taskOf(job))
  return job
}

export function writes({write, outDir}: Job): boolean {
  return write || outDir !== undefined
}

/** The limits for a decoded page, whose size was checked on its bytes. */
export function textLimits({maxDepth}: Job): Limits {
  return {maxBytes: Number.POSITIVE_INFINITY, maxDepth}
}

export function taskOf({preset, options, within}: Job): Task {
  // The outline is read from `file.data.toc`, whatever a config that is shared with a plugin says.
  const extract = {
    ...(isRecord(options.extract) && options.extract),
    key: 'toc',
    export: false as const,
  }
  const isAuto = isRecord(options.insert) && options.insert.at === 'auto'
  const environment = {...environmentOf(), ...(isAuto && forGeneratedPages)}
  const task = preset
    ? presets[preset].createTask(options)
    : createTask({...options, extract}, environment)
  if (within === undefined) return task
  return {...task, settings: {...task.settings, within: toScanSettings({within}).within}}
}

function applyFlags(
  flags: Flags,
  options: Record<string, unknown>,
  preset: string | undefined,
): void {
  for (const name of Object.keys(optionPaths) as Array<keyof typeof optionPaths>) {
    if (flags[name] === undefined) continue
    if (preset) {
      throw new UsageError(
        `--${name} does not go with --preset: set ${preset}'s own key in the config`,
      )
    }
    const [key, inner] = optionPaths[name]
    const rule = inner ? (tocSchema[key].schema?.[inner] as Rule) : tocSchema[key]
    const value = name.startsWith('no-') ? false : checked(flags, name, rule)
    const step = options[key]
    // `--number` keeps the levels that the config gives that step.
    if (value === true && !inner && isRecord(step)) continue
    options[key] = inner ? {...(isRecord(step) ? step : {}), [inner]: value} : value
  }
}

/** A flag's value, as a number where the rule wants one. */
function checked(flags: Flags, name: keyof Flags, rule: Rule): unknown {
  const given = flags[name]
  if (given === undefined || rule.accepts(given)) return given
  const value = /^\d+$/.test(String(given)) ? Number(given) : given
  return blaming(undefined, () => checkOptions({[`--${name}`]: value}, {[`--${name}`]: rule}))[
    `--${name}`
  ]
}

function blaming<Result>(file: string | undefined, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    if (!(error instanceof OptionError)) throw error
    throw new UsageError(error.message.replace('rehype-toc-kit: ', file ? `${file}: ` : ''))
  }
}
