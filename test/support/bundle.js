import {readFileSync} from 'node:fs'
import {gzipSync} from 'node:zlib'
import {buildSync} from 'esbuild'

/** Bundle code for a browser. esbuild fails on a Node.js built-in. */
export function bundle(contents, format = 'esm', external = [], conditions = undefined) {
  const {outputFiles, metafile} = buildSync({
    stdin: {contents, resolveDir: import.meta.dirname},
    bundle: true,
    minify: true,
    platform: 'browser',
    format,
    external,
    conditions,
    metafile: true,
    write: false,
    logLevel: 'silent',
  })
  const [{text}] = outputFiles
  const [{inputs}] = Object.values(metafile.outputs)
  // A joined file names the modules in it.
  const sources = Object.keys(inputs)
    .filter((file) => inputs[file].bytesInOutput > 0 && file !== '<stdin>')
    .flatMap((file) => readFileSync(file, 'utf8').match(/(?<=^\/\/\S* )packages\/.*/gm) ?? file)
  return {code: text, bytes: Buffer.byteLength(text), gzipped: gzipSync(text).length, sources}
}

/** The gzipped bytes by which these plugins make a react-markdown bundle grow. */
export function addedToReactMarkdown(...ids) {
  const sizeOf = (list) =>
    bundle(list.map((id, index) => `export {default as m${index}} from '${id}'`).join('\n')).gzipped
  return sizeOf(['react-markdown', ...ids]) - sizeOf(['react-markdown'])
}
