export {markInside} from './ancestors.js'
export {isTocPart} from './earlier-toc.js'
export {applyEdits} from './edits.js'
export {frontMatterHolders} from './front-matter.js'
export {type AnchorPosition, attach, idSpans} from './heading/attach.js'
export {takeAttributeLines} from './heading/attribute-line.js'
export {
  hasPermalink,
  isPermalinkSign,
  movePermalinks,
  staleTarget,
} from './heading/permalinks.js'
export {findSuffix, removeSuffix} from './heading/suffix.js'
export {tidy} from './heading/white-space.js'
export {decodeFragment, fragmentOf} from './href.js'
export {
  addIdSpan,
  assignIds,
  ensureIds,
  githubSlug,
  isIdFree,
  readIdLines,
  readIdSuffixes,
  releaseTocIds,
  setId,
  uniqueId,
} from './ids.js'
export {findMarkers} from './markers.js'
export {definesName} from './mdx.js'
export type {Branch, Heading, HeadingInfo, Marker, Page, Section} from './model.js'
export {checkOptions, OptionError, show} from './options/check.js'
export {nearest} from './options/nearest.js'
export {type ListOptions, listSchema} from './options/page-options.js'
export {isRecord, type Rule, rules, type Schema} from './options/rules.js'
export {
  type Filled,
  type LevelOptions,
  type Levels,
  levelSchema,
  type ScanSettings,
  type SharedOptions,
  sharedSchema,
  toLevels,
  toScanSettings,
} from './options/shared.js'
export {
  hrefOf,
  listedHeadings,
  nest,
  outlineOf,
  type TocEntry,
  toEntries,
} from './outline.js'
export {rescan, scanPage} from './page.js'
export {insertAtEdge, insertAtHeading, replaceMarker} from './placement.js'
export {LimitError, parseFragment} from './raw/parse.js'
export {positionOf} from './raw/position.js'
export {type Piece, textOfPiece, toPieces} from './raw/write.js'
export {needOf} from './roles.js'
export {type Step, stepTransformer, type Task, type Transformer, toTransformer} from './task.js'
export {addClasses, classesOf, getAttribute, setAttribute, splitWords} from './tree/attributes.js'
export {copyNodes, type HastContent, hastContentRule, toNodes} from './tree/content.js'
export {
  type Element,
  element,
  isTag,
  type Literal,
  type Node,
  nameOf,
  type Parent,
  type Root,
  type Tag,
  text,
  textContent,
} from './tree/nodes.js'
export {anyOf, compileSelector, type Matcher} from './tree/selector.js'
export {warn} from './warn.js'
