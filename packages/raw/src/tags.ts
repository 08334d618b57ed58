// The groups of tags that HTML's tree construction rules name.
import {blockTags, wordSet} from '@rehype-toc-kit/tree'

const integrationPoints = 'foreignobject desc title mi mo mn ms mtext annotation-xml'
const boundaries = `applet caption html table td th marquee object template ${integrationPoints}`

/** An end tag cannot reach an element outside one of these. */
export const scopeTags = wordSet(boundaries)

/** The end tag of an inline element cannot reach past one of these. */
export const specialTags = wordSet(
  `${[...blockTags].join(' ')} ${boundaries} body button colgroup head noscript select tbody tfoot thead tr`,
)

export const rawTextTags = wordSet(
  'iframe noembed noframes plaintext script style textarea title xmp',
)

export const tablePartTags = wordSet('caption colgroup tbody td tfoot th thead tr')

/** SVG and MathML elements that hold HTML. */
export const integrationTags = wordSet(integrationPoints)

/** These end an open `svg` or `math`. */
export const breakoutTags =
  wordSet(`h1 h2 h3 h4 h5 h6 b big blockquote body br center code dd div dl dt
  em embed head hr i img li listing menu meta nobr ol p pre ruby s small span strike strong sub
  sup table tt u ul var`)
