import docusaurus from 'rehype-toc-kit/docusaurus'
import fumadocs from 'rehype-toc-kit/fumadocs'
import mdsvex from 'rehype-toc-kit/mdsvex'
import nextra from 'rehype-toc-kit/nextra'
import nuxt from 'rehype-toc-kit/nuxt'
import {expect, test} from 'vitest'
import {run, select} from '../../support/pipelines.js'

const withSidebars = Object.entries({docusaurus, fumadocs, nextra, nuxt})

test.each([...withSidebars, ['mdsvex', mdsvex]])('%s names a wrong option', (_, plugin) => {
  expect(() => run('## A', {plugins: [[plugin, {maxlevel: 2}]]})).toThrow(/maxLevel/)
})

test.each(withSidebars)(
  '%s keeps a default that is given as undefined, and runs a step',
  (_, plugin) => {
    const seen = []
    const steps = [({headings}) => void seen.push(headings[0].id)]
    const options = {anchors: undefined, insert: {at: undefined}, steps}
    const {html} = run('## A', {via: 'mdx', plugins: [[plugin, options]]})
    expect(select('a', html)).toEqual([])
    expect(seen).toEqual(['a'])
  },
)

test('mdsvex refuses an export', () => {
  expect(() => mdsvex({extract: {export: 'toc'}})).toThrow('remove `extract.export`')
})
