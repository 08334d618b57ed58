export * from './need.js'
