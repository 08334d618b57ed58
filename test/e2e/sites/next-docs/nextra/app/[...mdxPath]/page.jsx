import {generateStaticParamsFor, importPage} from 'nextra/pages'
import {useMDXComponents as getComponents} from '../../mdx-components.js'

export const generateStaticParams = generateStaticParamsFor('mdxPath')

const Wrapper = getComponents().wrapper

export default async function Page({params}) {
  const {default: Content, toc, metadata} = await importPage((await params).mdxPath)
  return (
    <Wrapper toc={toc} metadata={metadata}>
      <Content />
    </Wrapper>
  )
}
