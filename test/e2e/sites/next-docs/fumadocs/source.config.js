import {defineConfig} from 'fumadocs-mdx/config'
import toc from 'rehype-toc-kit/fumadocs'

export default defineConfig({mdxOptions: {rehypePlugins: [toc]}})
