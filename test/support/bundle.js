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
