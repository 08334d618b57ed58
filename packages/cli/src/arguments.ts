import {parseArgs} from 'node:util'
import {nearest} from '@rehype-toc-kit/options'
import {UsageError} from './errors.js'

export const help = `Usage: rehype-toc-kit [options] [files, folders or globs]
Add heading ids, anchors and a table of contents to built HTML.
Standard input or one file goes to standard output.

  -w, --write        edit in place     --check  exit 1 if a page would change
  -o, --out-dir DIR  write copies      --json   print each page's outline
  --check-links      exit 1 on a dead #fragment link; --base /path/ of the site
  -c, --config FILE  JSON or YAML, with any option of the plugin
  --preset NAME      jekyll-toc, html-toc or jekyll-toc-generator (_config.yml)
  -h, --help         -v, --version

Headings:  --min-level N  --max-level N  --within SELECTOR  --skip SELECTOR
Place:     --at top|after-title|before-headings|bottom|marker  --min-entries N
Look:      --title TEXT  --ordered  --numbered  --collapsible open|closed
Leave out: --no-anchors  --no-insert
Input:     --encoding NAME  --max-bytes N  --max-depth N  --jobs N

Examples:
  rehype-toc-kit --write --min-level 2 --at after-title _site
  rehype-toc-kit --preset jekyll-toc --write --check-links _site
  rehype-toc-kit --json 'dist/docs/**/*.html' > outline.json

Exit: 0 all is well, 1 a check or a file failed, 2 a wrong call.
`

const flags = {
  write: {type: 'boolean', short: 'w'},
  'out-dir': {type: 'string', short: 'o'},
  check: {type: 'boolean'},
  json: {type: 'boolean'},
  'check-links': {type: 'boolean'},
  base: {type: 'string'},
  config: {type: 'string', short: 'c'},
  preset: {type: 'string'},
  'min-level': {type: 'string'},
  'max-level': {type: 'string'},
  within: {type: 'string'},
  skip: {type: 'string', multiple: true},
  at: {type: 'string'},
  'min-entries': {type: 'string'},
  title: {type: 'string'},
  ordered: {type: 'boolean'},
  numbered: {type: 'boolean'},
  collapsible: {type: 'string'},
  'no-anchors': {type: 'boolean'},
  'no-insert': {type: 'boolean'},
  encoding: {type: 'string'},
  'max-bytes': {type: 'string'},
  'max-depth': {type: 'string'},
  jobs: {type: 'string'},
  help: {type: 'boolean', short: 'h'},
  version: {type: 'boolean', short: 'v'},
} as const

export type Flags = ReturnType<typeof parseArgs<{options: typeof flags}>>['values']

export function readArguments(args: string[]): {flags: Flags; paths: string[]} {
  try {
    const {values, positionals} = parseArgs({args, options: flags, allowPositionals: true})
    const modes = (['write', 'out-dir', 'check'] as const).filter((name) => name in values)
    if (modes.length > 1)
      throw new Error(`--${modes.join(' and --')} do not go together: choose one`)
    if (values['out-dir'] === '') throw new Error('--out-dir is empty: name a folder')
    return {flags: values, paths: positionals}
  } catch (error) {
    const {message} = error as Error
    const unknown = /^Unknown option '(-[^']*)'/.exec(message)?.[1]
    if (!unknown) throw new UsageError(message.split('\n')[0])
    const guess = nearest(unknown, Object.keys(flags))
    const advice = guess
      ? `did you mean --${guess}?`
      : 'options without a flag go in a --config file'
    throw new UsageError(`unknown flag ${unknown}: ${advice}`)
  }
}
