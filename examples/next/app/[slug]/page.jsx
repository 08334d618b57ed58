import {readdirSync} from 'node:fs'
import {Toc} from 'rehype-toc-kit/react'

export function generateStaticParams() {
  return readdirSync('content').map((name) => ({slug: name.replace(/\.mdx$/, '')}))
}

export default async function Page({params}) {
  const {slug} = await params
  const {default: Content, frontmatter, toc} = await import(`../../content/${slug}.mdx`)
  return (
    <div className="page">
      <title>{frontmatter.title}</title>
      <Toc entries={toc} title="On this page" className="toc-sidebar" />
      <main>
        <Content />
      </main>
    </div>
  )
}
