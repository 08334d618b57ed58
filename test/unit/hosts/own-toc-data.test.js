import rehypeToc from 'rehype-toc-kit'
import extract from 'rehype-toc-kit/extract'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {parse, run} from '../../support/pipelines.js'

const reasons = ({file}) => file.messages.map(({reason}) => reason)

test.each([
  [[{depth: 2, value: 'A', id: 'a'}, 'toc0'], "'rehype-toc-kit/nextra'"],
  [[{title: 'A', url: '#a', depth: 2}], "'rehype-toc-kit/fumadocs'"],
  [{depth: 3}, "'rehype-toc-kit/nuxt'"],
  [false, "'rehype-toc-kit/nuxt'"],
  ['<ul></ul>', '`extract.key`'],
  [[{text: 'A'}], '`extract.key`'],
])('a file.data.toc of %j is kept, with a warning', (toc, advice) => {
  let entries
  const onToc = (given) => {
    entries = given
  }
  const file = new VFile({data: {toc: structuredClone(toc)}})
  rehypeToc({extract: {onToc}})(parse('<h2>A</h2>'), file)
  expect(file.data.toc).toEqual(toc)
  expect(reasons({file})).toEqual([expect.stringContaining(advice)])
  expect(entries).toMatchObject([{id: 'a'}])
})

test('another key needs no warning', () => {
  const result = run('## A', {data: {toc: false}, options: {extract: {key: 'outline'}}})
  expect(result.file.data).toMatchObject({toc: false, outline: [{id: 'a'}]})
  expect(reasons(result)).toEqual([])
})

test.each([1, 3])('our own entries are replaced, after a run from level %i', (minLevel) => {
  const plugins = [
    [extract, {minLevel}],
    [rehypeToc, {minLevel: 2}],
  ]
  const result = run('export const metadata = {}\n\n# T\n\n## A', {via: 'mdx', plugins})
  expect(result.file.data.toc).toMatchObject([{id: 'a'}])
  expect(reasons(result)).toEqual([])
})
