export {LimitError, parseFragment, parseRaw} from './parse.js'
export {restoreRaw, toPieces} from './write.js'
