export * from './add-anchors.js'
export * from './options.js'
export * from './permalinks.js'
