export * from './extract-toc.js'
export {toExpression} from './mdx-export.js'
export * from './options.js'
