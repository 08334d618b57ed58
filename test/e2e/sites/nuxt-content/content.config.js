const {content = '@nuxt/content'} = JSON.parse(process.env.SETUP)
const {defineCollection, defineContentConfig} = await import(content)

export default defineContentConfig({
  collections: {pages: defineCollection({type: 'page', source: '*.md'})},
})
