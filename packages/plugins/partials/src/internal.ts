// For the other packages of this project. These names may change.
export {type Compiler, parse} from './compile/generate.js'
export {type Partials, partialsFor} from './compile/partials.js'
export {usesOf} from './compile/uses.js'
