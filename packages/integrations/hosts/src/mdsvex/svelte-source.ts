// Finding the parts of Svelte source that are not HTML.

export interface Token {
  kind: 'text' | 'expression' | 'tag' | 'opaque'
  value: string
}

/** `{#id}`, `{.class}`, `{:toc}` and `{data-toc-label=…}` are ours. Svelte would refuse them. */
const ourBraces =
  /\{(?:#(?!(?:if|each|await|key|snippet)\s)|\.(?![.\d])|:(?!else|then|catch)|data-toc-[\w-]+=)[^{}]*\}/y
const opaque = /<!--[\s\S]*?-->|<(script|style)[\s>][\s\S]*?<\/\1\s*>/y
const tagStart = /<\/?[a-z]/iy
const jsString = /(["'`])(?:\\[\s\S]|(?!\1)[^\\])*\1/y

export function tokenize(source: string): Token[] {
  const tokens: Token[] = []
  for (let start = 0; start < source.length; ) {
    const [kind, end] = readToken(source, start)
    const last = tokens.at(-1)
    if (kind === 'text' && last?.kind === 'text') last.value += source.slice(start, end)
    else tokens.push({kind, value: source.slice(start, end)})
    start = end
  }
  return tokens
}

/** A tag with each of its expressions replaced. */
export function replaceExpressions(tag: string, replace: (expression: string) => string): string {
  const start = tag.indexOf('{')
  if (start < 0) return tag
  const end = expressionEnd(tag, start)
  return (
    tag.slice(0, start) +
    replace(tag.slice(start, end)) +
    replaceExpressions(tag.slice(end), replace)
  )
}

/** Gives a test for expressions that name what a `let:` or `{@const}` in the source declares. */
export function localsTest(source: string): (token: Token) => boolean {
  const wordsIn = (code: string): string[] => code.match(/[\w$]+/g) ?? []
  const declarations = source.match(/(?<=\slet:)\w+(=\{[^}]*)?|(?<=\{@const\s)[^=]+/g) ?? []
  const locals = new Set(declarations.flatMap(wordsIn))
  return ({kind, value}) => kind === 'expression' && wordsIn(value).some((name) => locals.has(name))
}

function readToken(source: string, start: number): [Token['kind'], number] {
  const ours = matchEnd(ourBraces, source, start)
  if (ours) return ['text', ours]
  if (source[start] === '{') return ['expression', expressionEnd(source, start)]
  // Markdown has cut an expression in two.
  if (source[start] === '}') return ['expression', start + 1]
  const end = matchEnd(opaque, source, start)
  if (end) return ['opaque', end]
  const tag = matchEnd(tagStart, source, start) && tagEnd(source, start)
  return tag ? ['tag', tag] : ['text', matchEnd(/[\s\S][^<{}]*/y, source, start)]
}

function expressionEnd(source: string, start: number): number {
  let depth = 0
  for (let at = start; at < source.length; at = matchEnd(jsString, source, at) || at + 1) {
    if (source[at] === '{') depth++
    if (source[at] === '}' && --depth === 0) return at + 1
  }
  return source.length
}

function tagEnd(source: string, start: number): number {
  let quote: string | undefined
  for (
    let at = start;
    at < source.length;
    at = source[at] === '{' ? expressionEnd(source, at) : at + 1
  ) {
    const sign = source[at]
    if (sign === '>' && !quote) return at + 1
    if (sign === quote) quote = undefined
    else if (sign === '"' || sign === "'") quote ??= sign
  }
  return 0
}

/** 0 where the sticky pattern does not match. */
function matchEnd(pattern: RegExp, source: string, start: number): number {
  pattern.lastIndex = start
  return pattern.test(source) ? pattern.lastIndex : 0
}
