// For the other packages of this project. These names may change.
export {needOf} from './need.js'
export {createSatteriPlugin} from './plugin.js'
