// Pages that would overflow a recursive walk or stall a quadratic one.
import rehypeToc from 'rehype-toc-kit'
import {addToc} from 'rehype-toc-kit/html'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'

const hast = (tagName, children) => ({type: 'element', tagName, properties: {}, children})
const heading = () => hast('h2', [{type: 'text', value: 'Same'}])

function nested(tagName, leaf) {
  let node = leaf
  for (let level = 0; level < 10_000; level++) node = hast(tagName, [node])
  return node
}

function outline(children, options) {
  const file = new VFile()
  unified().use(rehypeToc, options).runSync({type: 'root', children}, file)
  return file.data.toc
}

test.each([
  ['around a heading', () => nested('div', heading())],
  ['in a heading', () => hast('h2', [nested('em', {type: 'text', value: 'Same'})])],
  ['of markers', () => nested('toc', heading())],
])('a tree 10,000 deep %s', (_, create) => {
  const options = {slug: {style: 'rehype-slug'}, insert: {minEntries: 2}}
  expect(outline([create()], options)).toMatchObject([{value: 'Same', id: 'same'}])
})

test.each(['<div>', '<h2><b>', '<ul><li>', '<h2><math>'])('raw HTML 10,000 deep in %s', (tags) => {
  const {html} = addToc(`${tags.repeat(4999)}<h1>End</h1>`)
  expect(html).toContain('<a href="#end">End</a>')
})

test('the same title 100,000 times', () => {
  const toc = outline(Array.from({length: 100_000}, heading), {anchors: {position: 'before'}})
  expect(new Set(toc.map(({id}) => id)).size).toBe(100_000)
  expect(toc.at(-1).id).toBe('same-99999')
})
