import {getPageMap} from 'nextra/page-map'
import {Layout} from 'nextra-theme-docs'
import 'nextra-theme-docs/style.css'

export default async function Root({children}) {
  return (
    <html lang="en" dir="ltr" suppressHydrationWarning>
      <body>
        <Layout pageMap={await getPageMap()} search={null}>
          {children}
        </Layout>
      </body>
    </html>
  )
}
