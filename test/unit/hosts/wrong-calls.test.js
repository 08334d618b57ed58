// Wrong calls fail as the config is read, before any host runs.
import astroToc from 'rehype-toc-kit/astro'
import eleventyToc from 'rehype-toc-kit/eleventy'
import starlightToc from 'rehype-toc-kit/starlight'
import {expect, test} from 'vitest'

test.each([astroToc, starlightToc])('$name names a wrong option', (toc) => {
  expect(() => toc({maxLevl: 3})).toThrow('did you mean `maxLevel`?')
})

test('Starlight’s sidebar cannot do without its entries', () => {
  expect(() => starlightToc({extract: false})).toThrow('remove `extract: false`')
  expect(() => starlightToc({extract: {frontmatter: 'x'}})).toThrow('remove `extract.frontmatter`')
})

test('Eleventy’s plugin is not to be called', () => {
  expect(() => eleventyToc({maxLevel: 3})).toThrow('write `config.addPlugin(toc, options)`')
})
