export * from './expressions.js'
export * from './modules.js'
export * from './processor.js'
