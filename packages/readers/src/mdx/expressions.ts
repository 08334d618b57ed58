import {evaluateLiteral} from '@rehype-toc-kit/model/internal'

const pathStep = /\??\.([\p{ID_Continue}$]+)|(?:\?\.)?\[(?:(\d+)|'([^']*)'|"([^"]*)")\]/gu

/** The text that an expression renders, if it is a comment, a literal or `frontmatter.x`. */
export function evaluateText(expression: string, frontMatter: unknown): string | undefined {
  const code = expression.trim()
  if (code.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, '').trim() === '') return ''
  let value: unknown = evaluateLiteral(code)
  if (code.replace(pathStep, '') === 'frontmatter') {
    value = frontMatter
    for (const [, ...keys] of code.matchAll(pathStep)) {
      const key = keys.find((part) => part !== undefined) ?? ''
      value = (value as Record<string, unknown> | undefined)?.[key]
    }
  }
  if (typeof value === 'string' || typeof value === 'number') return String(value)
  return value === null || typeof value === 'boolean' ? '' : undefined
}
