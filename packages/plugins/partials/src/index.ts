export {joinPartials} from './runtime/join.js'
