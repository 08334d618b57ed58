import jsdevtoolsToc from '@jsdevtools/rehype-toc'
import extractToc from '@stefanprobst/rehype-extract-toc'
import rehypeAutolinkHeadings from 'rehype-autolink-headings'
import rehypeSlug from 'rehype-slug'

export const peers = [rehypeSlug, extractToc, rehypeAutolinkHeadings, jsdevtoolsToc]
export const peerNames = [
  'rehype-slug',
  '@stefanprobst/rehype-extract-toc',
  'rehype-autolink-headings',
  '@jsdevtools/rehype-toc',
]

const ranks = [2, 3, 3, 4, 2, 3]

/** A guide with `count` headings, each with a paragraph; every fifth heading holds code. */
export function guide(count, format = 'html') {
  return Array.from({length: count}, (_, index) => {
    const rank = ranks[index % ranks.length]
    const code = index % 5 === 0 ? `option${index}` : undefined
    if (format === 'markdown') {
      const title = code ? `The \`${code}\` setting` : `Section number ${index}`
      return `${'#'.repeat(rank)} ${title}\n\nSome *prose* with [a link](/page) in it.\n`
    }
    const title = code ? `The <code>${code}</code> setting` : `Section number ${index}`
    return `<h${rank}>${title}</h${rank}>\n<p>Some <em>prose</em> with <a href="/page">a link</a> in it.</p>`
  }).join('\n')
}
