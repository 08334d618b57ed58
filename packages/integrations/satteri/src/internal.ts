// For the other packages of this project. These names may change.
export {createSatteriPlugin} from './plugin.js'
