/** A read-only node that Sätteri owns. */
export interface HostNode {
  readonly type: string
  readonly children?: readonly HostNode[]
}

export interface Context {
  readonly source: string
  readonly sourceFormat: string
  readonly fileURL: URL | undefined
  readonly data: object
  parent(node: HostNode): HostNode | undefined
  indexOf(node: HostNode): number | undefined
  removeNode(node: HostNode): void
  replaceNode(node: HostNode, content: HostNode | HostNode[]): void
  insertBefore(node: HostNode, content: HostNode | HostNode[]): void
  appendChild(node: HostNode, content: HostNode | HostNode[]): void
  setProperty(node: HostNode, key: string, value: unknown): void
  report(diagnostic: {message: string; severity: 'warning'}): void
}

export type Visitor = (node: HostNode, context: Context) => void

export interface FilteredVisitor {
  filter: string[]
  visit: Visitor
}

export interface SatteriPlugin {
  name: string
  options: {position: true}
  element: FilteredVisitor
  mdxJsxFlowElement: FilteredVisitor
  mdxJsxTextElement: FilteredVisitor
  text: Visitor
  raw: Visitor
  comment: Visitor
  mdxFlowExpression: Visitor
  mdxTextExpression: Visitor
  mdxjsEsm: Visitor
  before?: Visitor
  after: Visitor
}
