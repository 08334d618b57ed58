import {applyMdxPreset} from 'fumadocs-mdx/config'
import {defineCollections} from 'fumadocs-mdx/macro'
import toc from 'rehype-toc-kit/fumadocs'

export const pages = defineCollections({type: 'doc', dir: 'fumadocs', async: true})

export const withOwnOptions = defineCollections({
  type: 'doc',
  dir: 'fumadocs',
  async: true,
  mdxOptions: applyMdxPreset({rehypePlugins: [toc], rehypeCodeOptions: false}),
})
