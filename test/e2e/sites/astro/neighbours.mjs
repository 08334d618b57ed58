// What else a site has in its config: a plugin of its own, for each processor.
const isLowest = (node) => node.tagName === 'h6'

export const rehypePromote = () => (tree) => {
  for (const node of tree.children.filter(isLowest)) node.tagName = 'h2'
}

export const satteriPromote = {
  name: 'promote',
  element: {
    filter: ['h6'],
    visit: ({children}) => ({type: 'element', tagName: 'h2', properties: {}, children}),
  },
}

/** An integration that changes `markdown`. */
export const setMarkdown = (markdown) => ({
  name: 'set-markdown',
  hooks: {'astro:config:setup': ({updateConfig}) => void updateConfig({markdown})},
})

/** An integration that adds another, which then runs after all in the config. */
export const queueUp = (integration) => ({
  name: 'queue-up',
  hooks: {
    'astro:config:setup': ({updateConfig}) => void updateConfig({integrations: [integration]}),
  },
})

/** Ids by a rule of the site's own. */
export const satteriSlugs = {
  name: 'slugs',
  element: {
    filter: ['h2'],
    visit(node, context) {
      const id = `h_${context.textContent(node).replace(/\W/g, '_')}`
      if (!node.properties.id) context.setProperty(node, 'id', id)
    },
  },
}
