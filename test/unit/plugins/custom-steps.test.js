import {readFileSync} from 'node:fs'
import {transformSync} from 'esbuild'
import rehypeToc from 'rehype-toc-kit'
import {addToc} from 'rehype-toc-kit/html'
import * as model from 'rehype-toc-kit/model'
import {describe, expect, test} from 'vitest'
import {run, select} from '../../support/pipelines.js'
import {runSatteri} from '../../support/satteri.js'

const manual = readFileSync(new URL('../../../docs/steps.md', import.meta.url), 'utf8')
const [source] = /^function backToContents[\s\S]*?^}/m.exec(manual)
const {code} = transformSync(source, {loader: 'ts'})
const backToContents = new Function(...Object.keys(model), `return ${code}`)(
  ...Object.values(model),
)

const html = '<h1>Title</h1>\n\n<h2>One</h2>\n\n<h3>Deep</h3>\n\n<h2 class="no_toc">No</h2>'
const markdown = '# Title\n\n## One\n\n### Deep\n\n## No [!toc]'
const jsx = html.replace('class', 'className')
const hosts = {
  elements: (options) => run(html, {via: 'html', options}),
  Markdown: (options) => run(markdown, {options}),
  'raw HTML': (options) => run(html, {options}),
  JSX: (options) => run(jsx, {via: 'mdx', options}),
  addToc: (options) => addToc(html, options),
  Sätteri: (options) => runSatteri(markdown, {options}),
  'raw HTML on Sätteri': (options) => runSatteri(html, {options}),
  'JSX on Sätteri': (options) => runSatteri(jsx, {via: 'mdx', options}),
}

describe.each(Object.entries(hosts))('%s', (_, build) => {
  test('the manual’s example links each section to the list', async () => {
    const {html: output} = await build({steps: [backToContents]})
    expect(select('a.back', output)).toHaveLength(1)
    expect(select('h2#one + a.back[href="#toc"]', output)).toHaveLength(1)
    expect(addToc(output, {steps: [backToContents]}).html).toBe(output)
  })

  test('a step changes attributes, and takes ids that are free', async () => {
    const mark = (page) => {
      const [{heading, children}] = model.outlineOf(page)
      model.addClasses(heading.node, ['lead'])
      model.setAttribute(heading.node, 'dataNext', model.hrefOf(page, children[0].heading))
      const span = model.element('span', {id: model.uniqueId(page, 'one')}, [])
      model.attach(page, heading, 'append', span)
    }
    const {html: output} = await build({steps: [mark]})
    expect(select('h1.lead[data-next="#one"] > span#one-1', output)).toHaveLength(1)
  })
})

test('steps run in order, after ours, and can warn', () => {
  const say = (word) => (page) =>
    model.warn(page, 'mine', `${word} ${page.file.data.toc[0].id}`, page.headings[0].node)
  const {messages} = run('\n## Use', {options: {steps: [say('first'), say('second')]}})
  expect(messages.map(String)).toEqual(['2:1-2:7: first use', '2:1-2:7: second use'])
})

test('a step that is no function, or is asynchronous, is refused', () => {
  expect(() => rehypeToc({steps: ['back']})).toThrow('expected an array of functions')
  expect(() => addToc('', {steps: [async () => {}]})).toThrow('make it synchronous')
})

test('the manual names all of the model’s API', () => {
  for (const name of Object.keys(model)) expect(manual).toContain(`\`${name}(`)
})
