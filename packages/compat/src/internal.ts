export {fromJekyllKeys} from './jekyll-keys.js'
