// For the other packages of this project. These names may change.
export {anchorsStep} from './add-anchors.js'
export {type AnchorsOptions, anchorsSchema} from './options.js'
export {staleTarget} from './permalinks.js'
