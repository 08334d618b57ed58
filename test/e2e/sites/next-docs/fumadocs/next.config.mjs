import path from 'node:path'
import {createMDX} from 'fumadocs-mdx/next'

export default createMDX({configPath: 'source.config.js'})({
  output: 'export',
  turbopack: {root: path.resolve('..')},
})
