import createMdx from '@next/mdx'

const withMdx = createMdx({
  extension: /\.mdx?$/,
  options: {
    rehypePlugins: [['rehype-toc-kit', {partials: true, minLevel: 2, extract: {export: 'toc'}}]],
  },
})

export default withMdx({output: 'export', pageExtensions: ['jsx', 'mdx']})
