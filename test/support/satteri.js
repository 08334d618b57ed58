import * as runtime from 'react/jsx-runtime'
import satteriToc from 'rehype-toc-kit/satteri'
import * as newest from 'satteri'
import {outlineOf, renderMdx} from './pipelines.js'

/** Like `run`, on Sätteri. HTML passes through it as raw nodes. */
export async function runSatteri(
  input,
  {via = 'markdown', options, matter, before = [], satteri = newest} = {},
) {
  const {evaluate, markdownToHtml} = satteri
  const data = matter ? {matter: structuredClone(matter)} : {}
  // The oldest Sätteri tells a plugin of MDX only by the file's name.
  const file = via === 'mdx' && satteri !== newest && {fileURL: new URL('file:///page.mdx')}
  const settings = {...file, data, hastPlugins: [...before, satteriToc(options)]}
  const exports = via === 'mdx' ? await evaluate(input, {...runtime, ...settings}) : undefined
  const features = {rawHtml: via === 'markdown-raw'}
  const html = exports
    ? renderMdx(exports)
    : (await markdownToHtml(input, {...settings, features})).html
  return {html, exports, toc: data.toc, outline: outlineOf(data.toc)}
}
