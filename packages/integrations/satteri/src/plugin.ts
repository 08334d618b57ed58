import type {Literal, MdxModule, Task, Transformer} from '@rehype-toc-kit/model/internal'
import {needOf} from '@rehype-toc-kit/model/internal'
import {refuseSatteri, toTransformer} from '@rehype-toc-kit/readers'
import type {Options} from '@rehype-toc-kit/toc'
import {createTask, type Environment, environmentOf} from '@rehype-toc-kit/toc/internal'
import type {Element} from 'hast'
import {VFile} from 'vfile'
import type {Context, HostNode, SatteriPlugin, Visitor} from './host.js'
import {applyChanges, mirror} from './mirror.js'
import {opensHeading} from './need.js'
import {withRootHooks} from './old-versions.js'
import {type Trail, Trails} from './trail.js'

type Module = HostNode & {parseExpression(): NonNullable<MdxModule['data']>['estree']}

/** Note the nodes that matter as Sätteri visits them, then run the steps on a copy of those. */
export function createSatteriPlugin(
  options: Readonly<Options> | null | undefined,
  host?: Pick<Environment, 'isPartial'>,
  transformerFor: (task: Task) => Transformer = toTransformer,
): SatteriPlugin {
  const taskFor = (isMdx: boolean): Task =>
    createTask(options, {...environmentOf(undefined, isMdx), ...host})
  refuseSatteri(options)
  const task = taskFor(false)
  const forMarkdown = transformerFor(task)
  const forMdx = transformerFor(taskFor(true))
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

  return withRootHooks({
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
      // The first releases of Sätteri 0.9 do not tell the format.
      const isMdx = context.sourceFormat ? context.sourceFormat === 'mdx' : file.extname === '.mdx'
      const transform = isMdx ? forMdx : forMarkdown
      transform(tree, file)
      applyChanges(tree, context)
      for (const message of file.messages) {
        context.report({message: `${message} (${message.ruleId})`, severity: 'warning'})
      }
    },
  })
}
