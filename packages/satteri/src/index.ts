import {toTransformer} from '@rehype-toc-kit/plugin'
import {type Options, tocTask} from '@rehype-toc-kit/toc'
import type {Element, Literal} from '@rehype-toc-kit/tree'
import type {Root} from 'hast'
import {VFile} from 'vfile'
import type {Context, HostNode, SatteriPlugin, Visitor} from './host.js'
import {applyChanges, mirror} from './mirror.js'
import {needOf, opensHeading} from './need.js'
import {type Trail, Trails} from './trail.js'

export type {Options, SatteriPlugin}

type Module = HostNode & {parseExpression(): NonNullable<Literal['data']>['estree']}

/** `rehypeToc` for Sätteri, Astro 7's default processor, which runs no rehype plugins. */
export default function satteriToc(options?: Readonly<Options> | null): SatteriPlugin {
  const task = tocTask(options)
  const forMarkdown = toTransformer(task)
  const forMdx = toTransformer(tocTask(options, true))
  // One plugin serves every document, and each has a `data` of its own.
  const trailsByDocument = new WeakMap<object, Trails>()

  const follow = (node: HostNode, context: Context): Trail => {
    const trails = trailsByDocument.get(context.data) ?? new Trails()
    trailsByDocument.set(context.data, trails)
    return trails.to(node, context)
  }
  const always: Visitor = (node, context) => void follow(node, context)
  const whole: Visitor = (node, context) => {
    follow(node, context).isWhole = true
  }
  // Visitors see a node for a tenth of what it costs to walk to it.
  const ifNeeded: Visitor = (node, context) => {
    const need = needOf(node as Element | Literal)
    if (need) (need === 'subtree' ? whole : always)(node, context)
  }

  return {
    name: 'rehype-toc-kit',
    options: {position: true},
    element: {filter: [], visit: ifNeeded},
    text: ifNeeded,
    comment: ifNeeded,
    mdxFlowExpression: ifNeeded,
    mdxTextExpression: ifNeeded,
    mdxJsxFlowElement: {filter: [], visit: whole},
    mdxJsxTextElement: {filter: [], visit: whole},
    raw(node, context) {
      const parent = opensHeading(node as Literal) && context.parent(node)
      if (parent) whole(parent, context)
      else always(node, context)
    },
    mdxjsEsm(node, context) {
      follow(node, context).data = {estree: (node as Module).parseExpression()}
    },
    after(root, context) {
      if (task.settings.readsAll) whole(root, context)
      const tree = mirror(root, follow(root, context))
      trailsByDocument.delete(context.data)
      const file = new VFile({value: context.source})
      if (context.fileURL?.protocol === 'file:') file.path = context.fileURL
      file.data = context.data as VFile['data']
      const transform = context.sourceFormat === 'mdx' ? forMdx : forMarkdown
      transform(tree as Root, file)
      applyChanges(tree, context)
      for (const message of file.messages) {
        context.report({message: `${message} (${message.ruleId})`, severity: 'warning'})
      }
    },
  }
}
