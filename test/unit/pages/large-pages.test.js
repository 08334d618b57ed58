// Pages that would overflow a recursive walk or stall a quadratic one.

import {execFileSync} from 'node:child_process'
import rehypeToc from 'rehype-toc-kit'
import {addToc, LimitError} from 'rehype-toc-kit/html'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'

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

describe('lists that would hold too many entries', () => {
  const page = (count, marker) => `<h2>Title</h2><p>${marker}</p><h3>Part</h3>`.repeat(count)

  test('addToc refuses them with a LimitError', () => {
    expect(() => addToc(page(1000, '[[toc]]'))).toThrow(LimitError)
    expect(() => addToc(page(1000, '[[toc below]]'))).toThrow(/1000 lists.*Use fewer markers/)
  })

  test('long labels count for more', () => {
    const title = `<h2>${'word '.repeat(100_000)}</h2>`
    expect(() => addToc(title + '<p>[[toc]]</p>'.repeat(100))).toThrow(LimitError)
  })

  test('the plugin fails the file', () => {
    const file = new VFile()
    const tree = {type: 'root', children: [{type: 'raw', value: page(1000, '[[toc]]')}]}
    expect(() => unified().use(rehypeToc).runSync(tree, file)).toThrow(/1000 lists/)
    expect(file.messages).toMatchObject([{fatal: true, ruleId: 'limit', source: 'rehype-toc-kit'}])
  })

  test('the refusal comes before the memory is spent', () => {
    const code = `import {execFileSync} from 'node:child_process'
import {addToc, LimitError} from 'rehype-toc-kit/html'
      try { addToc('<h2>Title</h2><p>[[toc]]</p>'.repeat(10000)) } catch (error) { console.log(error.name) }`
    const flags = ['--max-old-space-size=128', '--input-type=module', '-e', code]
    const output = execFileSync(process.execPath, flags, {
      cwd: import.meta.dirname,
      encoding: 'utf8',
    })
    expect(output).toBe('LimitError\n')
  })

  test('as many lists of one section each are no trouble', () => {
    expect(addToc(page(1000, '[[toc section]]')).html.match(/<nav /g)).toHaveLength(1000)
  })
})
