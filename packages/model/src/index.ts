// What a step of your own needs: see docs/steps.md.
export type {Node, Tag} from '@rehype-toc-kit/tree'
export {addClasses, element, getAttribute, nameOf, setAttribute, text} from '@rehype-toc-kit/tree'
export {attach, nodeBeside} from './attach.js'
export {uniqueId} from './ids.js'
export {listedHeadings} from './listing.js'
export type {Heading, Page, Section, Step} from './model.js'
export {hrefOf, outlineOf, toEntries} from './outline.js'
export {warn} from './warn.js'
