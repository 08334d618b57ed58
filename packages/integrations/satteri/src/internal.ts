// For the other packages of this project. These names may change.
export {canRunIn, satteriTooOld} from './old-versions.js'
export {createSatteriPlugin} from './plugin.js'
