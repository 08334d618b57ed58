// Each import relies on its host's insides. A pipeline that has none of them gets a warning.
import rehypeSlug from 'rehype-slug'
import docusaurus from 'rehype-toc-kit/docusaurus'
import fumadocs from 'rehype-toc-kit/fumadocs'
import nextra from 'rehype-toc-kit/nextra'
import nuxt from 'rehype-toc-kit/nuxt'
import {afterEach, expect, test, vi} from 'vitest'
import {run} from '../../support/pipelines.js'

afterEach(() => vi.restoreAllMocks())

function printed(source, ...plugins) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  run(source, {via: 'mdx', plugins})
  return warn.mock.calls.flat()
}

test.each(Object.entries({Docusaurus: docusaurus, Fumadocs: fumadocs, Nextra: nextra, Nuxt: nuxt}))(
  '%s says that its sidebar does not follow ours',
  (host, plugin) => {
    const message = new RegExp(`${host}.* does not follow ours: .*versions\\.md`)
    expect(printed('## Sowing', plugin)).toEqual([expect.stringMatching(message)])
  },
)

test('Fumadocs says that search data of another shape has old ids', () => {
  const page = 'export const structuredData = [{anchor: "sowing"}]\n\n## Sowing [#start]'
  expect(printed(page, rehypeSlug, fumadocs)).toContainEqual(
    expect.stringContaining('search does not follow'),
  )
})
