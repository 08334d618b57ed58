// For the other packages of this project. These names may change.
export {adviserFor, lands} from './fragments.js'
