// Blocks that Nextra turns into JSX of its own. They import a whole site, so they are only compiled.
import {compileMdx} from 'nextra/compile'
import {rehypePlugins} from './setup.js'

const page =
  '## Use [#start]\n\n![Logo](./a.png)\n\n```mermaid\ngraph TD\n```\n\n```sh npm2yarn\nnpm i a\n```'
const mdxOptions = {outputFormat: 'program', rehypePlugins}
console.log(
  await compileMdx(page, {filePath: 'a.mdx', codeHighlight: false, staticImage: true, mdxOptions}),
)
