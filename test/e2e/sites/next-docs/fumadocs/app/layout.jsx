import {DocsLayout} from 'fumadocs-ui/layouts/docs'
import {RootProvider} from 'fumadocs-ui/provider/next'
import 'fumadocs-ui/style.css'
import {source} from '../source.js'

export default function Root({children}) {
  return (
    <html lang="en" suppressHydrationWarning>
      <body>
        <RootProvider search={{enabled: false}}>
          <DocsLayout tree={source.getPageTree()}>{children}</DocsLayout>
        </RootProvider>
      </body>
    </html>
  )
}
