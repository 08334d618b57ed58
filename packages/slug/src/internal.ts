export * from './assign-ids.js'
export * from './github.js'
export * from './give-ids.js'
export * from './options.js'
