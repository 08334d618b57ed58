// The three Ruby presets, as plugins and as Liquid filters.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {Liquid} from 'liquidjs'
import {roots} from '../release.js'
import {generatedPages} from './pages.js'
import {casesOf, refreshCases} from './routes.js'
import {sampleHtml} from './samples.js'

const records = JSON.parse(readFileSync(path.join(roots.released, 'test/fixtures/ruby-tools.json')))

export const presetOptions = {
  'jekyll-toc': {
    min_level: 2,
    max_level: 4,
    ordered_list: true,
    no_toc_section_class: ['card'],
    list_id: 'contents',
    list_class: 'list',
    sublist_class: 'sub',
    item_class: 'toc-entry item',
    item_prefix: 'rank-',
    inject_anchors_content: '<i>&para;</i>',
  },
  'html-toc': {h_tags: [1, 3], show_toggle: true, use_numbers: true},
  'jekyll-toc-generator': {
    minItemsToShowToc: 2,
    tocTopTag: 'h2',
    anchorPrefix: 's-',
    showToggleButton: true,
    contentsLabel: 'Inhalt',
    hideLabel: 'zu',
    showLabel: 'auf',
  },
}

export function presetCases() {
  const recorded = records.map(({tool, input, options}, index) => ({
    name: `${tool} record ${index}`,
    preset: tool,
    input,
    via: 'html',
    options,
  }))
  const pages = [
    {name: 'sample', via: 'html', input: `<p>[[toc]]</p>\n${sampleHtml}`},
    ...generatedPages('html', 40),
    ...generatedPages('markdown', 20),
  ]
  const varied = Object.entries(presetOptions).flatMap(([preset, all]) =>
    pages.flatMap((page) => [
      {...page, name: `${preset} ${page.name}`, preset, options: {}},
      {...page, name: `${preset} ${page.name}`, preset, options: all},
    ]),
  )
  return [...recorded, ...varied].flatMap((page) => [
    ...casesOf(page, 'plugin', page.via === 'html' && 'raw'),
    ...(page.options.filter === 'toc_only' ? [] : refreshCases(page, 'plugin', 'raw')),
  ])
}

export function renderLiquid(plugin, template, scope) {
  const engine = new Liquid()
  engine.plugin(plugin)
  return {html: engine.parseAndRenderSync(template, scope)}
}

const templates = [
  '{{ content | toc }}',
  '{{ content | toc_only }}{{ content | inject_anchors }}',
  '{% toc %}{% toc post.body %}',
  '{{ content | toc_generate }}',
]

const scopes = {
  bare: {},
  on: {page: {toc: true}},
  off: {page: {toc: false, noToc: true}},
  site: {
    page: {toc: true},
    site: {toc: presetOptions['jekyll-toc'], ...presetOptions['jekyll-toc-generator']},
  },
  eleventy: {page: {url: '/'}, toc: {min_level: 3}},
}

export const liquidCases = () =>
  [{name: 'sample', input: sampleHtml}, ...generatedPages('html', 15)].flatMap((page) =>
    Object.entries(scopes).flatMap(([scopeName, scope]) =>
      templates.map((template) => ({
        ...page,
        name: `liquid ${scopeName} ${page.name}`,
        route: template,
        options: scope,
        observe: (kit) =>
          renderLiquid(kit.liquid.default, template, {
            ...scope,
            content: page.input,
            post: {body: page.input},
          }),
      })),
    ),
  )
