// `file.data.toc` is typed where only `/extract` is imported.
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import rehypeTocExtract from 'rehype-toc-kit/extract'
import {unified} from 'unified'

const processor = unified().use(rehypeParse).use(rehypeTocExtract).use(rehypeStringify)
const {toc} = processor.processSync('<h2>A</h2>').data
const id: string | undefined = toc?.[0]?.id
// @ts-expect-error: an entry has no such field, and is not `any`.
console.log(id, toc?.[0]?.title)
