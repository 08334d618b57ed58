import type {TocEntry} from '@rehype-toc-kit/model/internal'
import {checkOptions, OptionError, rules} from '@rehype-toc-kit/model/internal'
import {type Options as TocOptions, tocSchema, tocTask} from '@rehype-toc-kit/toc'
import type {VFile} from 'vfile'
import {editHtml, type Limits, limitsSchema} from './edit-html.js'

export {LimitError} from '@rehype-toc-kit/model/internal'
export {defaultLimits, type EditedHtml, editHtml, type Limits, limitsSchema} from './edit-html.js'

export interface Options extends TocOptions, Limits {}

export interface Result {
  html: string
  /** Empty with `extract: false`. */
  toc: TocEntry[]
  messages: VFile['messages']
}

const schema = {
  ...tocSchema,
  ...limitsSchema,
  raw: rules.rule('true, because all of the input is raw HTML', (value) => value === true),
  partials: rules.rule('false, because HTML imports no files', (value) => value === false),
}

/** Run `rehypeToc`'s steps on a document or a fragment, and keep every other byte as it is. */
export function addToc(html: string, options?: Readonly<Options> | null): Result {
  if (typeof html !== 'string') {
    throw new OptionError(
      `\`addToc\` takes HTML as a string, not ${html === null ? 'null' : typeof html}: ` +
        "decode bytes first, as with `readFileSync(path, 'utf8')`",
    )
  }
  const {maxBytes, maxDepth, ...rest} = checkOptions(options, schema)
  const edited = editHtml(html, tocTask(rest), {maxBytes, maxDepth})
  const key = (typeof rest.extract === 'object' && rest.extract.key) || 'toc'
  const toc = edited.file.data[key] as TocEntry[] | undefined
  return {html: edited.html, toc: toc ?? [], messages: edited.file.messages}
}
