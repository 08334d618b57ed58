// Starlight's route middleware. It runs in the site, for each page.
import {render} from 'astro:content'
import {readPageOptions} from '@rehype-toc-kit/model/internal'
import type {TocEntry} from '@rehype-toc-kit/toc'

interface Item {
  depth: number
  slug: string
  text: string
  children: Item[]
}

interface Route {
  entry: unknown
  toc: {minHeadingLevel: number; maxHeadingLevel: number; items: Item[]} | undefined
}

/** Put our outline in the sidebar. */
export async function onRequest(context: {locals: {starlightRoute: Route}}): Promise<void> {
  const route = context.locals.starlightRoute
  if (!route.toc) return
  const {remarkPluginFrontmatter: frontMatter} = await render(route.entry)
  // A Markdoc page or a `<StarlightPage>` has none.
  const entries = frontMatter.tocEntries as TocEntry[] | undefined
  if (!entries) return
  if (readPageOptions(frontMatter, () => {}).enabled === false) {
    route.toc = undefined
    return
  }

  const depths = new Set<number>()
  const toItem = ({depth, id, value, number, children}: TocEntry): Item => {
    depths.add(depth)
    const text = frontMatter.tocIsNumbered && number ? `${number} ${value}` : value
    return {depth, slug: id, text, children: children.map(toItem)}
  }
  // Starlight's link to the top of the page.
  const overview = route.toc.items
    .filter(({slug}) => slug === '_top')
    .map((item) => ({...item, children: []}))
  const items = [...overview, ...entries.map(toItem)]
  // Its scroll spy watches only these levels.
  const minHeadingLevel = Math.min(route.toc.minHeadingLevel, ...depths)
  const maxHeadingLevel = Math.max(route.toc.maxHeadingLevel, ...depths)
  route.toc = {minHeadingLevel, maxHeadingLevel, items}
}
