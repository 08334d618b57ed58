// Beside a package that declares `file.data.toc` too, with the `own-key.ts` of the manual.
import rehypeExtractToc from '@stefanprobst/rehype-extract-toc'
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import rehypeToc from 'rehype-toc-kit'
import {unified} from 'unified'
import {options} from './own-key.js'

const {data} = unified()
  .use(rehypeParse)
  .use(rehypeToc, options)
  .use(rehypeExtractToc)
  .use(rehypeStringify)
  .processSync('<h2>A</h2>')
const href: string | undefined = data.tocEntries?.[0]?.href
console.log(href, data.toc?.[0]?.value)
