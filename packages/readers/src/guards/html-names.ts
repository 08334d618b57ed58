import {hasAttribute, namedAttributes, type Task} from '@rehype-toc-kit/model/internal'

/** For Solid, Preact and Astro: MDX renames the attributes of elements, but not those of JSX. */
export function withHtmlNames({settings, run}: Task): Task {
  return {
    settings,
    run(page) {
      const withoutClass = page.headings
        .map(({node}) => node)
        .filter((node) => node.type !== 'element')
        .filter((node) => !hasAttribute(node, 'className'))
      run(page)
      for (const attribute of withoutClass.flatMap(namedAttributes)) {
        if (attribute.name === 'className') attribute.name = 'class'
      }
    },
  }
}
