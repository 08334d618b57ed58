// Sätteri calls `before` and `after` from version 0.10, and lets a plugin see a node's parent from 0.9.
import {OptionError} from '@rehype-toc-kit/model/internal'
import type {Context, FilteredVisitor, HostNode, SatteriPlugin, Visitor} from './host.js'

export const satteriTooOld = 'this version of Sätteri is too old: upgrade to 0.9.1 or later'

export function canRunIn(context: object): boolean {
  return 'parent' in context && 'data' in context
}

/** Where Sätteri has not called `before`, it will not call `after`: do that at the last node. */
export function withRootHooks(plugin: SatteriPlugin): SatteriPlugin {
  const hookedDocuments = new WeakSet<object>()
  const wrap =
    (visit: Visitor): Visitor =>
    (node, context) => {
      if (hookedDocuments.has(context.data)) return visit(node, context)
      if (!canRunIn(context)) throw new OptionError(satteriTooOld)
      visit(node, context)
      const root = rootEndingAt(node, context)
      if (root) plugin.after(root, copyingContent(context))
    }
  const wrapFiltered = ({filter, visit}: FilteredVisitor): FilteredVisitor => ({
    filter,
    visit: wrap(visit),
  })

  return {
    ...plugin,
    before: (_root, {data}) => void hookedDocuments.add(data),
    element: wrapFiltered(plugin.element),
    mdxJsxFlowElement: wrapFiltered(plugin.mdxJsxFlowElement),
    mdxJsxTextElement: wrapFiltered(plugin.mdxJsxTextElement),
    text: wrap(plugin.text),
    raw: wrap(plugin.raw),
    comment: wrap(plugin.comment),
    mdxFlowExpression: wrap(plugin.mdxFlowExpression),
    mdxTextExpression: wrap(plugin.mdxTextExpression),
    mdxjsEsm: wrap(plugin.mdxjsEsm),
  }
}

/** The root, if `node` is the last node in it. */
function rootEndingAt(node: HostNode, context: Context): HostNode | undefined {
  if (node.children?.length) return undefined
  let child = node
  for (let parent = context.parent(child); parent; parent = context.parent(child)) {
    if (context.indexOf(child) !== (parent.children?.length ?? 0) - 1) return undefined
    child = parent
  }
  return child
}

/** Sätteri 0.9 loses a node of its own that is moved into new content, so hand it only copies. */
function copyingContent(context: Context): Context {
  const copyAll = (content: HostNode | HostNode[]): HostNode | HostNode[] =>
    Array.isArray(content) ? content.map(copyOf) : copyOf(content)
  return {
    source: context.source,
    sourceFormat: context.sourceFormat,
    fileURL: context.fileURL,
    data: context.data,
    parent: (node) => context.parent(node),
    indexOf: (node) => context.indexOf(node),
    removeNode: (node) => context.removeNode(node),
    replaceNode: (node, content) => context.replaceNode(node, copyAll(content)),
    insertBefore: (node, content) => context.insertBefore(node, copyAll(content)),
    appendChild: (node, content) => context.appendChild(node, copyAll(content)),
    setProperty: (node, key, value) => context.setProperty(node, key, value),
    report: (diagnostic) => context.report(diagnostic),
  }
}

function copyOf(node: HostNode): HostNode {
  const fields = ['tagName', 'properties', 'name', 'attributes', 'value']
  const entries = fields.filter((key) => key in node).map((key) => [key, Reflect.get(node, key)])
  const copy = {type: node.type, ...Object.fromEntries(entries)}
  return node.children ? {...copy, children: node.children.map(copyOf)} : copy
}
