import {Tab, Tabs} from 'fumadocs-ui/components/tabs'
import {DocsBody, DocsPage} from 'fumadocs-ui/layouts/docs/page'
import components from 'fumadocs-ui/mdx'
import {source} from '../../source.js'

export const generateStaticParams = () => source.getPages().map(({slugs: [name]}) => ({name}))

export default async function Page({params}) {
  const {body: Content, toc} = source.getPage([(await params).name]).data
  return (
    <DocsPage toc={toc}>
      <DocsBody>
        <Content components={{...components, Tab, Tabs}} />
      </DocsBody>
    </DocsPage>
  )
}
