// The attributes that refer to an id, by the HTML, ARIA and SVG standards, under their hast names.
import {wordSet} from './tags.js'

export const references = {
  /** One id, or several between spaces. */
  ids: [
    ...wordSet(`commandFor form headers htmlFor itemRef list popoverTarget ariaActiveDescendant
      ariaControls ariaDescribedBy ariaDetails ariaErrorMessage ariaFlowTo ariaLabelledBy ariaOwns`),
  ],
  /** A URL that ends in `#id`. */
  link: ['href', 'useMap', 'xLinkHref'],
  /** CSS with `url(#id)` in it. */
  css: [
    ...wordSet('clipPath cursor fill filter markerEnd markerMid markerStart mask stroke style'),
  ],
}
