// Types only: `/// <reference types="rehype-toc-kit/mdx" />`. It adds to what `@types/mdx` declares.
// From version 6, TypeScript loads no `@types` package unasked.
/// <reference types="mdx" />

declare module '*.mdx' {
  /** The table of contents, where rehype-toc-kit has the option `extract: {export: 'toc'}`. */
  export const toc: import('./dist/toc/index.js').TocEntry[]
}
