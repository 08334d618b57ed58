import {enableToggles} from './toggles.js'

export {type ScrollSpyOptions, scrollSpy} from './scroll-spy.js'

if (typeof document !== 'undefined') enableToggles()
