// For the other packages of this project. These names may change.
export type {LookUp} from './page-data.js'
export {type Filter, type Filters, noLimits, register, tocGenerate} from './register.js'
export {jekyllTocScope} from './scope.js'
