import {enableToggles} from './toggles.js'

export {type CopyLinksOptions, copyLinks} from './copy-links.js'
export {type ScrollSpyOptions, scrollSpy} from './scroll-spy.js'

if (typeof document !== 'undefined') enableToggles()
