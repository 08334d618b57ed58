import nextra from 'nextra'
import toc from 'rehype-toc-kit/nextra'

const withNextra = nextra({mdxOptions: {rehypePlugins: [toc]}, search: false})

export default withNextra({
  output: 'export',
  // Minifying is a third of the build's time.
  webpack: (config) => ({...config, optimization: {...config.optimization, minimize: false}}),
})
