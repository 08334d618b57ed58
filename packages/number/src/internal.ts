export * from './number-headings.js'
