import {gzipSync} from 'node:zlib'
import {buildSync} from 'esbuild'

/** Bundle code for a browser. esbuild fails on a Node.js built-in. */
export function bundle(contents, format = 'esm') {
  const {outputFiles} = buildSync({
    stdin: {contents, resolveDir: import.meta.dirname},
    bundle: true,
    minify: true,
    platform: 'browser',
    format,
    write: false,
    logLevel: 'silent',
  })
  const [{text}] = outputFiles
  return {code: text, bytes: Buffer.byteLength(text), gzipped: gzipSync(text).length}
}

/** The gzipped bytes by which these plugins make a react-markdown bundle grow. */
export function addedToReactMarkdown(...ids) {
  const sizeOf = (list) =>
    bundle(list.map((id, index) => `export {default as m${index}} from '${id}'`).join('\n')).gzipped
  return sizeOf(['react-markdown', ...ids]) - sizeOf(['react-markdown'])
}
