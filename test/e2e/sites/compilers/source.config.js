import {defineConfig} from 'fumadocs-mdx/config'
import rehypeKatex from 'rehype-katex'
import remarkMath from 'remark-math'
import {rehypePlugins, setup} from './setup.js'

/** A plugin that leaves something at the end of each heading, as one that adds anchors does. */
const appending = () => (tree) => {
  const mark = {type: 'element', tagName: 'i', properties: {}, children: []}
  for (const node of tree.children) if (node.tagName === 'h2') node.children.push(mark)
}

const orders = {
  usual: [rehypeKatex, ...rehypePlugins],
  first: (theirs) => [...rehypePlugins, ...theirs],
  last: (theirs) => [...theirs, ...rehypePlugins],
  followed: [...rehypePlugins, appending],
  alone: () => rehypePlugins,
}

const mdxOptions = {
  remarkPlugins: [remarkMath],
  rehypePlugins: orders[setup.order ?? 'usual'],
  rehypeCodeOptions: false,
  remarkImageOptions: false,
}

export default defineConfig({mdxOptions})
