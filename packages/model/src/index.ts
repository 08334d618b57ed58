// What a step of your own needs: see docs/steps.md.

export {attach, nodeBeside} from './heading/attach.js'
export {listedHeadings} from './outline/listing.js'
export {hrefOf, outlineOf, toEntries} from './outline/outline.js'
export {uniqueId} from './page/ids.js'
export type {Heading, Page, Section, Step} from './page/types.js'
export {warn} from './page/warn.js'
export {addClasses, getAttribute, setAttribute} from './tree/attributes.js'
export type {Node, Tag} from './tree/nodes.js'
export {element, nameOf, text} from './tree/nodes.js'
