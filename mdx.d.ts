// Types only: `/// <reference types="rehype-toc-kit/mdx" />`. It adds to what `@types/mdx` declares.
declare module '*.mdx' {
  /** The table of contents, where rehype-toc-kit has the option `extract: {export: 'toc'}`. */
  export const toc: import('./dist/toc/index.js').TocEntry[]
}
