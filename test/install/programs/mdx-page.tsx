// A page of a site that has the `toc.d.ts` of the manual. It is only compiled.
import {Toc} from 'rehype-toc-kit/react'
import Content, {toc} from './guide.mdx'

// @ts-expect-error: an entry has no such field, and is not `any`.
export const title = toc[0]?.title

export default function Page() {
  return (
    <>
      <Toc entries={toc} title="On this page" />
      <Content />
    </>
  )
}
