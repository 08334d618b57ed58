// For the other packages of this project. These names may change.
export {fromJekyllKeys} from './jekyll-keys.js'
