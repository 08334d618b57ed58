import {defineConfig} from 'fumadocs-mdx/config'
import {rehypePlugins} from './setup.js'

export default defineConfig({mdxOptions: {rehypePlugins, rehypeCodeOptions: false}})
