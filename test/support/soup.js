// Seeded tag soup, and what a full HTML parser makes of it.
import fc from 'fast-check'
import {defaultTreeAdapter, parse} from 'parse5'

const tags = (names, ...attributes) =>
  names
    .split(' ')
    .flatMap((name) => [
      ...['', ...attributes].map((attribute) => `<${name}${attribute}>`),
      `</${name}>`,
      `</${name}>`,
    ])
const marked = [' hidden', ' class=no_toc_section', ' id=one']

const common = [
  ...tags('h1 h2 H3', ' id=two'),
  ...tags('div p', ...marked),
  ...['One ', 'two ', 'One ', '\n', '<h2>One</h2>', '<h2>'],
]

/** Each page draws on a few of these, so that the tags of one rule meet often. */
const themes = {
  formatting: [...tags('a b code em font nobr'), ...tags('span', ...marked), '<a href=/x>', '<br>'],
  lists: [...tags('ul ol dl address nav'), ...tags('li dd dt span', ' hidden'), '<hr>', '</br>'],
  blocks: tags('blockquote section center pre details button object template x-y', ' hidden'),
  rare: [
    ...tags('noscript marquee dialog aside header listing summary', ' hidden'),
    ...['<img>', '<image>', '<wbr>', '</img>', '<noframes>', '</noframes>', '<frame>'],
  ],
  forms: [...tags('form select option optgroup label', ' hidden'), '<input id=one>', '<hr>'],
  ruby: tags('ruby rb rt rp rtc'),
  tables: [
    ...tags('table tbody thead tr td th caption colgroup', ' hidden'),
    ...['<table><tr><td>', '<table><td hidden>', '<table><caption>', '<col>', '</td></tr></table>'],
  ],
  foreign: [
    ...tags('svg math g foreignObject desc title mi annotation-xml', ' hidden'),
    ...['<svg/>', '<g/>', '<mi/>', '<style/>', '</style>', '<font color=red>', '<![CDATA[', ']]>'],
    '<annotation-xml encoding="text/html">',
  ],
  rawText: [
    ...tags('script style textarea title xmp iframe noembed'),
    ...['<script>', '<!--', '-->', '<!--<script>', '</script ', '</SCRIPT/>', '</scripts>'],
  ],
  document: ['</body>', '</html>', '<body>', '<html>', '<head>', '</head>', '<meta>', '<!doctype>'],
  syntax: [
    ...'<>/="\'&- \t\f\0',
    ...['\r\n', '</', '<!', '<?', '<!--', '-->', '--!>', '<!-->', '</>', '<h2 ', '<p ', '</h2 '],
    ...[' id', ' ID = ', ' hidden', '<h2/>', '<a name=one>', '&amp;', '&eacute', '&#x1F680;', 'é'],
  ],
}

/** Pages of sloppy HTML. `extra` holds more groups of pieces to draw on. */
export function soup(extra = []) {
  const bodies = fc
    .subarray(Object.values(themes), {minLength: 1, maxLength: 3})
    .chain((chosen) => {
      const groups = [common, ...extra, ...chosen]
      const piece = fc.oneof(...groups.map((pieces) => fc.constantFrom(...pieces)))
      return fc.array(piece, {maxLength: 30, size: 'max'})
    })
  const starts = fc.constantFrom('<!doctype html><body>', '<!doctype html><br>')
  return fc.tuple(starts, bodies).map(([start, pieces]) => start + pieces.join(''))
}

/** Whether a browser moves some of the page out of a table, and so changes its order. */
export function isReordered(html) {
  let hasMoved = false
  const watch =
    (name) =>
    (...given) => {
      hasMoved = true
      defaultTreeAdapter[name](...given)
    }
  const moves = {insertBefore: watch('insertBefore'), insertTextBefore: watch('insertTextBefore')}
  parse(html, {scriptingEnabled: false, treeAdapter: {...defaultTreeAdapter, ...moves}})
  return hasMoved
}
