import {type JekyllTocOptions, jekyllTocGeneratorTask, jekyllTocTask} from '@rehype-toc-kit/compat'
import {editHtml} from '@rehype-toc-kit/html'
import {OptionError} from '@rehype-toc-kit/options'
import type {Context, Liquid, TagToken} from 'liquidjs'
import {generatorScope, jekyllTocScope, lookUp} from './scope.js'

type Filter = NonNullable<JekyllTocOptions['filter']>

/** The content is the site's own, and a filter has no place for an option to raise them. */
const noLimits = {maxBytes: Number.POSITIVE_INFINITY, maxDepth: Number.POSITIVE_INFINITY}

/**
 * A LiquidJS plugin, for `engine.plugin(liquidToc)`: the filters `toc`, `toc_only`,
 * `inject_anchors` and `toc_generate`, and the tag `{% toc %}`.
 */
export default function liquidToc(this: Liquid): void {
  if (typeof this?.registerFilter !== 'function') {
    throw new OptionError('write `engine.plugin(liquidToc)`, and put the options in `site.toc`')
  }
  const addFilter = (name: string, apply: (context: Context, html: string) => string): void =>
    this.registerFilter(name, {
      // The result is HTML, whatever `outputEscape` says.
      raw: true,
      handler(html: unknown) {
        return apply(this.context, String(html ?? ''))
      },
    })

  for (const filter of ['toc', 'toc_only', 'inject_anchors'] as const) {
    addFilter(filter, (context, html) => jekyllToc(context, html, filter))
  }
  addFilter('toc_generate', (context, html) => {
    const {options, matter} = generatorScope(context)
    return editHtml(html, jekyllTocGeneratorTask(options), noLimits, {matter}).html
  })

  this.registerTag('toc', {
    parse(token: TagToken) {
      this.expression = token.args.trim()
    },
    *render(context: Context): Generator<unknown, string, unknown> {
      const html = this.expression
        ? yield this.liquid._evalValue(this.expression, context)
        : (lookUp(context, 'content') ?? lookUp(context, 'page', 'content'))
      return jekyllToc(context, String(html ?? ''), 'toc_only')
    },
  })
}

function jekyllToc(context: Context, html: string, filter: Filter): string {
  const {options, matter} = jekyllTocScope(context)
  return editHtml(html, jekyllTocTask({...options, filter}), noLimits, {matter}).html
}
