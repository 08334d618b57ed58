import {readdirSync} from 'node:fs'
import {TocList} from '../toc-list.jsx'

export function generateStaticParams() {
  return readdirSync('content').map((name) => ({slug: name.replace(/\.mdx$/, '')}))
}

export default async function Page({params}) {
  const {slug} = await params
  const {default: Content, frontmatter, toc} = await import(`../../content/${slug}.mdx`)
  return (
    <div className="page">
      <title>{frontmatter.title}</title>
      {toc.length > 0 && (
        <nav data-toc="" className="toc-sidebar" aria-label="On this page">
          <TocList entries={toc} />
        </nav>
      )}
      <main>
        <Content />
      </main>
    </div>
  )
}
