// For the other packages of this project. These names may change.
export {type SkipOptions, skipSchema} from './options.js'
export {skipStep} from './skip-headings.js'
