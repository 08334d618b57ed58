// Fumadocs' own `rehypeToc` copies its entries from the heading elements, after us.
import type {Heading, Page, Tag} from '@rehype-toc-kit/model/internal'
import {
  element,
  insertBeside,
  listedHeadings,
  OptionError,
  remove,
} from '@rehype-toc-kit/model/internal'
import type {Program} from 'estree'
import {toString} from 'hast-util-to-string'
import {sidebarProperties} from '../shared/compiled.js'
import {findExport, stringOf} from '../shared/estree.js'
import {outOfSight, standIn} from '../shared/sidebar.js'
import {isComputedLater} from './dynamic.js'
import {markHidden, markOf} from './marks.js'

/** Stop where Fumadocs has copied its entries already. */
export function checkOrder({modules, file}: Page): void {
  const generated = modules.filter(({position}) => !position)
  if (!findExport(generated, 'toc') && !file.data.rehypeToc) return
  throw new OptionError(
    'Fumadocs has made its sidebar before this plugin ran: ' +
      'set `rehypePlugins` to `[toc]`, or to `(theirs) => [toc, ...theirs]`',
  )
}

/**
 * Leave Fumadocs our entries to copy, beside the `dynamic` headings. The result tells from the
 * compiled page whether it did.
 */
export function writeSidebar(page: Page, dynamic: Set<Tag>): (program: Program) => boolean {
  const listed = new Set(listedHeadings(page))
  const ours = page.allHeadings.filter(({node}) => !(page.enabled && dynamic.has(node)))
  for (const heading of ours) {
    if (listed.has(heading)) show(page, heading)
    else hide(page, heading)
  }

  const fixed = ours.filter(({id}) => !isComputedLater(page, id))
  const known = new Set<unknown>(fixed.map(({id, ownId}) => `#${id || ownId}`))
  const expected = fixed.filter((heading) => listed.has(heading)).map(({id}) => `#${id}`)
  return (program) => {
    // With `exportToc: {as: 'data'}`, the entries are not in the module.
    if (page.file.data.rehypeToc) return true
    const urls = sidebarProperties(program, 'toc', 'url').map(stringOf)
    return urls.filter((url) => known.has(url)).join() === expected.join()
  }
}

function show(page: Page, heading: Heading): void {
  const {node, id, value} = heading
  if (markOf(heading) === 'only') insertBeside(page, heading, 'before', element('span', {id}, []))
  const isPlain = node.children.every(({type}) => type === 'text') && toString(node) === value
  if (node.type === 'element' && isPlain && node.properties.id === id) return
  const entry = standIn(page, heading)
  if (node.type === 'element') entry.properties['data-fd-step'] = node.properties['data-fd-step']
  insertBeside(page, heading, 'before', outOfSight([entry]))
  hide(page, heading)
}

function hide(page: Page, heading: Heading): void {
  if (markOf(heading) === 'only') remove(page, heading)
  else markHidden(heading.node)
}
