import anchors from 'rehype-toc-kit/anchors'
import extract from 'rehype-toc-kit/extract'
import insert from 'rehype-toc-kit/insert'
import number from 'rehype-toc-kit/number'
import skip from 'rehype-toc-kit/skip'
import slug from 'rehype-toc-kit/slug'

const plugins = {skip, slug, number, anchors, extract, insert}

/** `rehypeToc`'s options as a chain of the small plugins, which ends in `lastThree`. */
export function smallPlugins(options = {}, lastThree = ['insert', 'extract', 'anchors']) {
  const shared = Object.fromEntries(Object.entries(options).filter(([key]) => !(key in plugins)))
  return ['skip', 'slug', ...(options.number ? ['number'] : []), ...lastThree]
    .filter((name) => options[name] !== false)
    .map((name) => [plugins[name], {...shared, ...options[name]}])
}
