// For the other packages of this project. These names may change.
export {type IsSection, numberStep} from './number-headings.js'
