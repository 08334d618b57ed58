import {readFileSync, statSync} from 'node:fs'
import {LimitError} from '@rehype-toc-kit/model/internal'
import {type Decoded, decodeHtml} from '../io/decode.js'
import {htmlName, xhtmlName} from '../io/paths.js'
import type {Job} from '../job/job.js'

const markdownName = /\.(md|mdx|markdown|mdown|mkdn?)$/i
const markdownAdvice =
  'This is Markdown, and the command reads HTML: build the site and run it on the result, ' +
  "or add the rehype plugin 'rehype-toc-kit' to the build"

export function readFileWithin(file: string, maxBytes: number): Buffer {
  if (markdownName.test(file)) throw new Error(markdownAdvice)
  checkSize(statSync(file).size, maxBytes)
  const bytes = readFileSync(file)
  checkSize(bytes.length, maxBytes)
  return bytes
}

export async function readStandardInput(maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length
    checkSize(size, maxBytes)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** Decode a page, and refuse what is not built HTML. */
export function decodePage(bytes: Buffer, {encoding}: Job, file = ''): Decoded {
  const source = decodeHtml(bytes, xhtmlName.test(file), encoding)
  const start = source.text.slice(0, 8192)
  const looksLikeMarkup = /^\s*</.test(start)
  if (start.startsWith('%PDF-') || (start.includes('\0') && !looksLikeMarkup)) {
    throw new Error(
      'This is a binary file, not HTML: pass .html files, or the folder that holds them',
    )
  }
  if (
    !htmlName.test(file) &&
    /^#{1,6} \S/m.test(start) &&
    !/<(h[1-6]|html|body)\b/i.test(source.text)
  ) {
    throw new Error(markdownAdvice)
  }
  if (/^---[ \t]*\r?\n(?:[\s\S]*?\n)?---[ \t]*\r?\n/.test(start)) {
    throw new Error(
      'This starts with front matter, so it is a source file: run the command on the built site',
    )
  }
  return source
}

function checkSize(size: number, maxBytes: number): void {
  if (size <= maxBytes) return
  const limit = maxBytes % 2 ** 20 === 0 ? `${maxBytes / 2 ** 20} MiB` : `${maxBytes} bytes`
  throw new LimitError('maxBytes', `The page is larger than ${limit}`)
}
