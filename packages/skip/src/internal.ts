export * from './options.js'
export * from './skip-headings.js'
