// For the other packages of this project. These names may change.
export {environmentOf} from './environment.js'
export {createTask, type Environment} from './task.js'
