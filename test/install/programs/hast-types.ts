// Our nodes are hast's: unified's utilities take them, and we take theirs, with no cast.
import {headingRank} from 'hast-util-heading-rank'
import {toString as textOf} from 'hast-util-to-string'
import {h} from 'hastscript'
import type {Options} from 'rehype-toc-kit'
import {addToc} from 'rehype-toc-kit/html'
import {attach, element, type Step, text} from 'rehype-toc-kit/model'
import {visit} from 'unist-util-visit'

const report: Step = (page) => {
  for (const heading of page.headings) {
    console.log(textOf(heading.node), headingRank(heading.node))
    attach(page, heading, 'after', h('hr'))
  }
  visit(page.tree, 'element', (node) => {
    if (node.tagName === 'em') console.log(node.properties.title)
  })
}

const renders: Options['insert'][] = [
  {render: (entries) => element('p', {}, [text(entries[0]?.href ?? ''), h('br')])},
  {render: (entries) => h('p', [entries[0]?.href, element('br', {}, [])])},
]

addToc('<h2>A <em title="b">c</em></h2>', {steps: [report]})
for (const insert of renders)
  console.log(/<p>.*<\/p>/.exec(addToc('<h2>A</h2>', {insert}).html)?.[0])
