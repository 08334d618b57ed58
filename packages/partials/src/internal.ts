export {type Compiler, parse} from './generate.js'
export * from './partials.js'
export {usesOf} from './uses.js'
