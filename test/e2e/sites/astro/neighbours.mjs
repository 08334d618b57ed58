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
