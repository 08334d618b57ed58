export * from './extract-toc.js'
export * from './options.js'
