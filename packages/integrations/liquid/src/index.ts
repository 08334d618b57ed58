import {type JekyllTocOptions, jekyllTocTask} from '@rehype-toc-kit/compat'
import {editHtml} from '@rehype-toc-kit/html'
import {OptionError} from '@rehype-toc-kit/model/internal'
import type {Liquid} from 'liquidjs'
import {type Filter, noLimits, register, tocGenerate} from './register.js'
import {jekyllTocScope} from './scope.js'

/**
 * A LiquidJS plugin, for `engine.plugin(liquidToc)`: the filters `toc`, `toc_only`,
 * `inject_anchors` and `toc_generate`, and the tag `{% toc %}`.
 */
export default function liquidToc(this: Liquid): void {
  if (typeof this?.registerFilter !== 'function') {
    throw new OptionError('write `engine.plugin(liquidToc)`, and put the options in `site.toc`')
  }
  register(this, {
    toc: jekyllToc('toc'),
    toc_only: jekyllToc('toc_only'),
    inject_anchors: jekyllToc('inject_anchors'),
    toc_generate: tocGenerate,
  })
}

function jekyllToc(filter: JekyllTocOptions['filter']): Filter {
  return (html, lookUp) => {
    const {options, matter} = jekyllTocScope(lookUp)
    return editHtml(html, jekyllTocTask({...options, filter}), noLimits, {matter}).html
  }
}
