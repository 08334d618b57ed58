// Raw HTML that would stall the reader if its work grew with the square of the input.
import rehypeToc from 'rehype-toc-kit'
import {addToc} from 'rehype-toc-kit/html'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'

test('a `b` with 10,000 attributes, which a browser repeats in each of 8,000 blocks', () => {
  const attributes = Array.from({length: 10_000}, (_, index) => `a${index}`).join(' ')
  const input = `<b ${attributes}>${`${'<div>'.repeat(8)}</b>`.repeat(1000)}<h2>End</h2>`
  expect(addToc(input).toc).toMatchObject([{id: 'end'}])
})

test('an element left open at each of 10,000 levels', () => {
  const element = (tagName, children) => ({type: 'element', tagName, properties: {}, children})
  let node = element('h2', [{type: 'text', value: 'End'}])
  for (let level = 0; level < 10_000; level++)
    node = element('blockquote', [{type: 'raw', value: '<div><i></i>'}, node])
  const file = new VFile()
  rehypeToc()({type: 'root', children: [node]}, file)
  expect(file.data.toc).toMatchObject([{id: 'end'}])
})

test('a selector that fails only at the top of a page 100,000 deep', () => {
  const input = `${'<div>'.repeat(100_000)}<h2>End</h2>`
  const {toc} = addToc(input, {maxDepth: 1e6, skip: {headings: 'main div h2'}})
  expect(toc).toMatchObject([{id: 'end'}])
})
