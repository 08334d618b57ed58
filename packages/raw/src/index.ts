export {LimitError} from './limit-error.js'
export {parseFragment, parseRaw} from './parse.js'
export {restoreRaw, toPieces} from './write.js'
