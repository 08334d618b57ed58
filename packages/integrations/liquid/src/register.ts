import {jekyllTocGeneratorTask} from '@rehype-toc-kit/compat'
import {editHtml} from '@rehype-toc-kit/html'
import type {Context, Liquid, TagToken} from 'liquidjs'
import {followRender, type LookUp, pageDataOf} from './page-data.js'
import {generatorScope} from './scope.js'

export type Filter = (html: string, lookUp: LookUp) => unknown
export type Filters = Record<string, Filter> & {toc_only: Filter}

/** The content is the site's own, and a filter has no place for an option to raise them. */
export const noLimits = {maxBytes: Number.POSITIVE_INFINITY, maxDepth: Number.POSITIVE_INFINITY}

export function tocGenerate(html: string, lookUp: LookUp): string {
  const {options, matter} = generatorScope(lookUp)
  return editHtml(html, jekyllTocGeneratorTask(options), noLimits, {matter}).html
}

/** Add the filters, and `{% toc %}` as another way to write `toc_only`. */
export function register(engine: Liquid, filters: Filters): void {
  followRender(engine)
  for (const [name, filter] of Object.entries(filters)) {
    engine.registerFilter(name, {
      // The result is HTML, whatever `outputEscape` says.
      raw: true,
      handler(html: unknown) {
        return filter(String(html ?? ''), pageDataOf(this.context))
      },
    })
  }

  engine.registerTag('toc', {
    parse(token: TagToken) {
      this.expression = token.args.trim()
    },
    *render(context: Context): Generator<unknown, unknown, unknown> {
      const lookUp = pageDataOf(context)
      const html = this.expression
        ? yield this.liquid._evalValue(this.expression, context)
        : (ownContent(context) ?? lookUp('content') ?? lookUp('page', 'content'))
      return filters.toc_only(String(html ?? ''), lookUp)
    },
  })
}

/** The content is no setting: a template may well assign it, or hand it to a partial. */
function ownContent(context: Context): unknown {
  try {
    return context.getSync(['content'])
  } catch (error) {
    // Under `strictVariables`.
    if (error instanceof Error && /undefined variable/.test(error.message)) return undefined
    throw error
  }
}
