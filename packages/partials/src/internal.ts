export * from './partials.js'
