// The plugins, and their steps and tasks.
import {createProcessor} from '@mdx-js/mdx'
import {unified} from 'unified'
import {run} from '../../support/pipelines.js'
import {presetOptions, renderLiquid} from '../cases/presets.js'
import {onSatteri} from '../cases/routes.js'
import {sampleHtml, samples} from '../cases/samples.js'
import {entriesOf, pick, piped, refusal, resultOf, warningsOf} from '../observe.js'
import {forms, inTask, settings, shapeOf, tag} from './forms.js'

const all = {minLevel: 1, maxLevel: 6}
const marked = forms.map(({via, input}) => ({via, input: `${input}\n[[toc]]\n\n<toc />\n`}))

/** Options for each plugin, which its step or task takes too. */
const optionsOf = {
  ...presetOptions,
  toc: {maxLevel: 3, slug: {style: 'ascii'}, insert: {title: 'Contents'}},
  skip: {text: 'use', sections: '.card'},
  slug: {prefix: 'p-', nested: true},
  anchors: {position: 'append', content: '#', minLevel: 2},
  extract: {maxLevel: 2},
  insert: {numbered: true, nav: false},
  check: {reserved: 'usage'},
  number: {minLevel: 2, maxLevel: 3},
  lite: {number: true, slug: {scope: 'm1-'}, insert: {title: 'Contents'}},
}

const pluginCall = (name) => (plugin, kit) => [
  marked.map((form) => piped([plugin], form)),
  marked.map((form) => piped([[plugin, optionsOf[name]], kit.extract.default], form)),
  refusal(() => plugin({wrong: 1})),
]

const taskCall = (name) => (createTask, kit) => {
  const plugin = (options) => kit.core.toTransformer(createTask(options))
  return pluginCall(name)(plugin, kit)
}

/** A step in a user's own task: alone, and before the steps that must see what it did. */
const stepCall = (name) => (createStep, kit) => [
  inTask(kit, (page) => void createStep({})(page)),
  inTask(kit, (page) => {
    createStep(optionsOf[name])(page)
    kit.core.ensureIds(page)
    return kit.core.listedHeadings(page, all).map(({id, value}) => [id, value])
  }),
]

/** Each place that the entries can go to. */
function extracted(plugin, wrap) {
  let given
  const onToc = (toc) => {
    given = toc
  }
  const options = wrap({key: 'outline', export: 'outline', frontmatter: 'entries', onToc})
  const {input, via} = samples.at(-1)
  const {file, exports} = run(input, {via, matter: {}, plugins: [[plugin, options]]})
  const astro = run(input, {via, data: {astro: {frontmatter: {}}}, plugins: [plugin]}).file.data
    .astro
  const places = [file.data.outline, exports.outline, file.data.matter.entries, given]
  return [...places, astro.frontmatter.tocEntries].map(entriesOf)
}

export const pluginCalls = {
  ...Object.fromEntries(
    Object.keys(optionsOf).map((name) => [`${name} default`, pluginCall(name)]),
  ),
  'toc default': (plugin, kit) => [
    pluginCall('toc')(plugin, kit),
    extracted(plugin, (extract) => ({extract})),
  ],
  'extract default': (plugin, kit) => [
    pluginCall('extract')(plugin, kit),
    extracted(plugin, (options) => options),
  ],
  'liquid default': (plugin) => renderLiquid(plugin, '{{ content | toc }}', {content: sampleHtml}),
  'satteri default': (create) =>
    Promise.all(samples.map((page) => onSatteri(create(optionsOf.toc), page))),

  tocTask: taskCall('toc'),
  htmlTocTask: taskCall('html-toc'),
  jekyllTocTask: taskCall('jekyll-toc'),
  jekyllTocGeneratorTask: taskCall('jekyll-toc-generator'),
  skipStep: stepCall('skip'),
  slugStep: stepCall('slug'),
  anchorsStep: stepCall('anchors'),
  extractStep: stepCall('extract'),
  insertStep: stepCall('insert'),
  compilesMdx: (compilesMdx) => [createProcessor(), unified(), null].map((it) => compilesMdx(it)),

  createList: (createList, kit) =>
    inTask(kit, (page) => {
      kit.core.ensureIds(page)
      const sections = kit.core.outlineOf(page, all)
      return [{}, {ordered: true, flat: true}].map((options) =>
        shapeOf(createList(page, sections, options)),
      )
    }),
  labelNodes: (labelNodes, kit) =>
    inTask(kit, ({headings}) =>
      headings.slice(0, 2).map((heading) => {
        const [first, second] = [labelNodes(heading), labelNodes(heading)]
        return [first.map(shapeOf), second.map(shapeOf), first[0] === second[0]]
      }),
    ),
  lines: (lines) => lines([tag('li'), tag('li')]),
  placeLists: (placeLists, kit) =>
    [{}, {at: 'after-title'}, {under: 'Use'}, {before: '[[toc]]\n\n'}].map(({before, ...place}) =>
      inTask(
        kit,
        (page) => {
          const markers = kit.core.findMarkers(page)
          placeLists(page, {markers, listed: page.headings, create: () => tag('ul'), ...place})
        },
        {before},
      ),
    ),

  targetsOf: (targetsOf, kit) => inTask(kit, (page) => [...targetsOf(page)].sort()),
  lands: (lands) =>
    ['', 'top', 'a', 'A', '%C3%B6', 'a:~:text=b'].map((id) => lands(id, new Set(['a', 'ö']))),
  advise: (advise) => ['instal', 'other'].map((id) => advise(id, ['install']).includes('#install')),
  maxSuggestions: (count) => count,

  addToc: (addToc) => [
    resultOf(addToc(`\uFEFF${sampleHtml.replaceAll('\n', '\r\n')}`, optionsOf.toc)),
    resultOf(addToc(sampleHtml, {extract: {key: 'outline'}})),
    refusal(() => addToc(Buffer.from(sampleHtml))),
    refusal(() => addToc(sampleHtml, {raw: false})),
  ],
  editHtml: (editHtml, kit) => [
    [kit.toc.tocTask(), {settings, run: kit.core.ensureIds}].map((task) => {
      const {html, pieces, file} = editHtml(sampleHtml, task, {}, {matter: {toc: {maxLevel: 2}}})
      const joined = pieces.map(kit.core.textOfPiece).join('')
      return [html, joined, entriesOf(file.data.toc), warningsOf(file.messages)]
    }),
    refusal(() => editHtml(sampleHtml, kit.toc.tocTask(), {maxBytes: 10})),
  ],
  defaultLimits: (limits) => pick(limits, 'maxBytes maxDepth'),
}
