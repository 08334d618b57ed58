import fc from 'fast-check'
import GithubSlugger, {slug} from 'github-slugger'
import {githubSlug} from 'rehype-toc-kit/core'
import {expect, test} from 'vitest'
import {runs} from '../../support/generate.js'
import {run} from '../../support/pipelines.js'

// On an engine with a newer Unicode, add the characters that this names to slug/src/github.ts.
test('every character is kept or dropped as by github-slugger', () => {
  const different = []
  for (let code = 0; code <= 0x10ffff; code++) {
    const text = `a${String.fromCodePoint(code)}`
    if (githubSlug(text) !== slug(text)) different.push(code.toString(16))
  }
  expect(different).toEqual([])
})

test('the style rehype-slug counts repeats as github-slugger does', () => {
  const titles = fc.array(fc.constantFrom('a', 'A', 'a 1', 'a-1', 'a-2', 'a-1-1'), {size: 'medium'})
  const property = fc.property(titles, (texts) => {
    const input = texts.map((text) => `## ${text}`).join('\n')
    const {toc} = run(input, {options: {slug: {style: 'rehype-slug'}}})
    const slugger = new GithubSlugger()
    expect(toc.map(({id}) => id)).toEqual(texts.map((text) => slugger.slug(text)))
  })
  fc.assert(property, runs(30))
})
