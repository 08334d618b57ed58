// An alias keeps an old URL alive, as an empty `span` in the heading.
import type {Heading, Page} from '@rehype-toc-kit/model/internal'
import {attach, isIdFree, orderOf, uniqueId, warn} from '@rehype-toc-kit/model/internal'
import {element, getAttribute, splitWords} from '@rehype-toc-kit/tree'

/** Keep generated ids off the aliases. Gives what adds them, once the headings have ids. */
export function reserveAliases(page: Page): () => void {
  const aliases: Array<[string, Heading | string]> = []
  for (const heading of page.headings) {
    const names = getAttribute(heading.node, 'dataTocAliases')
    if (names) for (const name of splitWords(names)) aliases.push([bare(name), heading])
  }
  for (const [name, id] of Object.entries(page.overrides.aliases ?? {})) {
    aliases.push([bare(name), bare(String(id))])
  }
  const free = new Set(aliases.map(([alias]) => alias).filter((alias) => isIdFree(page, alias)))
  for (const alias of free) uniqueId(page, alias)

  return () => {
    for (const [alias, target] of aliases) {
      const heading = typeof target === 'string' ? headingWith(page, target) : target
      if (!heading) {
        warn(
          page,
          'alias',
          `The alias '${alias}' names '${target}', but no heading has that id: correct it`,
        )
      } else if (free.delete(alias)) {
        page.ids.set(alias, heading.order)
        attach(page, heading, 'prepend', element('span', {id: alias}, []))
      } else if (headingWith(page, alias) !== heading) {
        warn(
          page,
          'alias',
          `The alias '${alias}' is taken on this page: remove it or the other id`,
          heading.node,
        )
      }
    }
  }
}

function headingWith(page: Page, wanted: string): Heading | undefined {
  const wantedOrder = orderOf(page, wanted)
  const scoped = (page.notes.scope ?? '') + wanted
  return page.headings.find(
    ({id, order}) => order === wantedOrder || id === wanted || id === scoped,
  )
}

/** People copy these from URLs. */
function bare(name: string): string {
  return name.replace(/^#/, '')
}
