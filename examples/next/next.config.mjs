import createMdx from '@next/mdx'

// Turbopack takes plugins by name, with options that are plain JSON.
const withMdx = createMdx({
  options: {
    remarkPlugins: ['remark-frontmatter', 'remark-mdx-frontmatter'],
    rehypePlugins: [
      ['rehype-toc-kit', {minLevel: 2, insert: {at: 'marker'}, extract: {export: 'toc'}}],
    ],
  },
})

export default withMdx({output: 'export'})
