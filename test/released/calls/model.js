// The exports of `/core` and `/model` that take a page.
import {VFile} from 'vfile'
import {sampleHtml} from '../cases/samples.js'
import {entriesOf, pick, piped, refusal, warningsOf} from '../observe.js'
import {since} from '../release.js'
import {forms, inTask, settings, shapeOf, tag} from './forms.js'

const all = {minLevel: 1, maxLevel: 6}
const some = {minLevel: 2, maxLevel: 3}
const levelSets = since('0.2.0') ? [all, some, undefined] : [all, some]
const markers = '<p>[[toc]]</p>\n\n<nav data-toc=""><ul id="toc"><li>Old</li></ul></nav>\n\n'
const list = () => tag('ul', {}, tag('li', {}, 'Mine'))

const nameOf = (node) => node?.tagName ?? node?.name ?? node?.type
const idsOf = ({headings}) => headings.map(({id}) => id)
const named = ({headings}, start) => headings.find(({text}) => text.startsWith(start))
const sectionsOf = (sections) =>
  sections.map(({heading, number, children}) => [heading.text, number, sectionsOf(children)])

function headingFacts(page, heading) {
  const {node, body, parent, index, label, links, id, order} = heading
  return {
    ...pick(heading, 'text id depth value ownId isInteractive'),
    names: [node, body, parent.node, parent.parent?.node].map(nameOf),
    isAtIndex: parent.node.children[index] === node,
    label: label?.map(shapeOf),
    links: links?.map((link) => [nameOf(link.node), link.fragment]),
    ownsId: page.ids.get(id) === order,
  }
}

function factsOf(page) {
  return {
    ...pick(page, 'hasMdx enabled'),
    ...structuredClone(pick(page, 'frontMatter overrides')),
    headings: page.headings.map((heading) => headingFacts(page, heading)),
    allHeadings: page.allHeadings.map(({text}) => text),
    ids: [page.ids.keys(), page.names.keys(), page.tocIds].map((ids) => [...ids].sort()),
    links: page.links.map(nameOf),
    modules: page.modules.map(({value}) => value),
    contentRoot: nameOf(page.contentRoot?.node),
    holds: [page.tree.type, page.file.value.length, page.settings.hrefPrefix],
  }
}

/** A call that uses the export in a step: `use(export, page, core)`. */
const step = (use, more) => (subject, kit) =>
  inTask(kit, (page) => use(subject, page, kit.core), more)

/** The same, once the headings have ids. */
const afterIds = (use, more) =>
  step((subject, page, core) => {
    core.ensureIds(page)
    return use(subject, page, core)
  }, more)

/** A call of `export(page, heading)` for each heading. */
const forHeadings = (use = (subject, page, heading) => subject(page, heading), more = {}) =>
  afterIds((subject, page) => page.headings.map((heading) => use(subject, page, heading)), more)

/** Scan raw HTML without a host, as `editHtml` does. */
function scanRaw({scanPage}, more) {
  const tree = {type: 'root', children: [{type: 'raw', value: sampleHtml}]}
  return scanPage(tree, new VFile(sampleHtml), {...settings, ...more})
}

function editRaw(core) {
  const page = scanRaw(core)
  core.ensureIds(page)
  core.applyEdits(page)
  return core.toPieces(page.tree)
}

export const modelCalls = {
  toTransformer: (toTransformer, kit) => {
    const own = {core: {toTransformer}}
    const within = {selector: '.card', matches: kit.core.compileSelector('.card')}
    const isEarlierToc = (node) => nameOf(node) === 'ol'
    return [
      inTask(own, factsOf),
      inTask(own, factsOf, {within, collectLinks: true, hrefPrefix: '/page#'}),
      inTask(own, factsOf, {raw: false, enabled: false, before: markers}),
      inTask(own, factsOf, {isEarlierToc, before: '<ol id="mine"><li>Old</li></ol>\n\n'}),
      inTask(own, factsOf, {matter: {title: 'T', toc: {max_level: 2, title: 'A', wrong: 1}}}),
      refusal(() => toTransformer({settings, run() {}})()),
    ]
  },
  stepTransformer(stepTransformer, {core}) {
    const create = (options) => (page) => {
      for (const {node} of page.headings) core.setAttribute(node, 'title', options.word)
    }
    const plugin = (options) => stepTransformer(options, {word: core.rules.word}, create)
    return [
      forms.map((form) => piped([[plugin, {word: 'x', within: '.card'}]], form)),
      refusal(() => plugin({word: 1})),
    ]
  },
  scanPage: (scanPage) => [
    factsOf(scanRaw({scanPage}, {collectLinks: true})),
    refusal(() => scanRaw({scanPage}, {maxDepth: 1})),
  ],
  rescan: step((rescan, page, core) => {
    core.attach(page, page.headings[0], 'after', tag('h2', {id: 'fresh'}, 'Fresh'))
    rescan(page)
    core.ensureIds(page)
    return factsOf(page)
  }),
  applyEdits: step((applyEdits, page, core) => {
    const [first] = page.headings
    core.attach(page, first, 'before', tag('hr'))
    applyEdits(page)
    return nameOf(first.parent.node.children[first.index])
  }),
  toPieces: (toPieces, {core}) =>
    editRaw({...core, toPieces})
      .map((piece) => piece.raw?.value.slice(piece.start, piece.end) ?? piece)
      .join(''),
  textOfPiece: (textOfPiece, {core}) => editRaw(core).map(textOfPiece).join(''),
  positionOf: step((positionOf, page) => page.headings.map(({node}) => positionOf(node)?.start)),
  warn: step((warn, page) => {
    warn(page, 'page', 'Of the page')
    warn(page, 'heading', 'Of a heading', page.headings[1].node)
    warn(page, 'heading', 'Of a heading', page.headings[1].node)
    return warningsOf(page.file.messages)
  }),
  markInside: step((markInside, page, core) => {
    const isInside = markInside(page, core.compileSelector('.card'))
    return page.headings.map(({parent}) => isInside(parent))
  }),
  definesName: step((definesName, {modules}) =>
    ['meta', 'toc'].map((name) => definesName(modules, name)),
  ),

  findSuffix: step((findSuffix, page) =>
    page.headings.map((heading) => pick(findSuffix(page, heading), 'id classes isUnlisted')),
  ),
  removeSuffix: step((removeSuffix, page, core) => {
    for (const heading of page.headings) {
      const suffix = core.findSuffix(page, heading)
      if (suffix) removeSuffix(page, heading, suffix, suffix.isUnlisted ? '{#rest}' : '')
    }
    core.ensureIds(page)
    return factsOf(page)
  }),
  takeAttributeLines: step((take, page) =>
    page.headings.map((heading) =>
      pick(
        take(page, heading, ({classes}) => classes.includes('lined')),
        'id classes',
      ),
    ),
  ),
  readIdLines: step((readIdLines, page) => {
    readIdLines(page)
    return page.headings.map(({ownId}) => ownId)
  }),
  readIdSuffixes: step((readIdSuffixes, page, core) => {
    readIdSuffixes(page, [named(page, 'Größe')])
    core.assignIds(page, page.headings.slice(0, 4))
    return idsOf(page)
  }),

  ensureIds: step((ensureIds, page) => {
    ensureIds(page)
    ensureIds(page)
    return idsOf(page).map((id, index) => [id, page.ids.get(id) === page.headings[index].order])
  }),
  assignIds: step((assignIds, page, core) => {
    assignIds(page, page.headings.slice(0, 2))
    assignIds(page, page.headings.slice(2), ({depth}) => core.uniqueId(page, `h${depth}`))
    return factsOf(page)
  }),
  isIdFree: step(
    (isIdFree, page) => ['note', 'legacy', 'toc', 'free'].map((id) => isIdFree(page, id)),
    {before: markers},
  ),
  uniqueId: step((uniqueId, page) => ['a', 'a', 'a', 'note'].map((id) => uniqueId(page, id))),
  releaseTocIds: step(
    (releaseTocIds, page, core) => {
      releaseTocIds(page)
      return core.uniqueId(page, 'toc')
    },
    {before: markers},
  ),
  setId: step((setId, page) => {
    setId(page, page.headings[0], 'mine')
    return headingFacts(page, page.headings[0])
  }),
  addIdSpan: step((addIdSpan, page) => {
    addIdSpan(page, page.headings[0], 'span')
    return idsOf(page)
  }),
  idSpans: step((idSpans, page, core) => {
    core.addIdSpan(page, page.headings[0], 'span')
    return page.headings.map((heading) => idSpans(heading).map(shapeOf))
  }),

  hrefOf: forHeadings(undefined, {hrefPrefix: '/page#'}),
  hasPermalink: forHeadings(),
  staleTarget: forHeadings(),
  movePermalinks: afterIds((move, page) => move(page, named(page, 'Renamed'), 'gone')),
  attach: step((attach, page) => {
    for (const [index, position] of ['prepend', 'append', 'wrap', 'before', 'after'].entries()) {
      attach(page, page.headings[index], position, tag('span', {className: [position]}))
    }
  }),

  nodeBeside: forHeadings((beside, page, heading) =>
    ['before', 'after'].map((side) => nameOf(beside(page, heading, side))),
  ),

  listedHeadings: afterIds((listed, page) =>
    levelSets.map((levels) => listed(page, levels).map(({id}) => id)),
  ),
  nest: afterIds((nest, page) => sectionsOf(nest(page.headings.slice(1)))),
  outlineOf: afterIds((outlineOf, page) =>
    levelSets.map((levels) => sectionsOf(outlineOf(page, levels))),
  ),
  toEntries: afterIds((toEntries, page, core) => [
    entriesOf(toEntries(page, core.outlineOf(page, all))),
    entriesOf(toEntries(page, [{heading: page.headings[1], number: 'A', children: []}])),
  ]),

  findMarkers: step(
    (findMarkers, page) =>
      findMarkers(page).map((marker) => ({
        ...pick(marker, 'syntax holdsContent'),
        name: nameOf(marker.place.node),
      })),
    {before: markers},
  ),
  replaceMarker: step(
    (replaceMarker, page, core) => {
      const [first, second] = core.findMarkers(page)
      replaceMarker(page, first, list())
      replaceMarker(page, second, undefined)
    },
    {before: markers},
  ),
  insertAtEdge: step((insertAtEdge, page) => {
    insertAtEdge(page, 'top', list())
    insertAtEdge(page, 'bottom', list())
  }),
  insertAtHeading: step((insertAtHeading, page) => {
    insertAtHeading(page, page.headings[0], 'after', list())
    insertAtHeading(page, named(page, 'In a'), 'before', list())
  }),
}
