// Nextra looks up each item of `file.data.toc` among the `h2` to `h6` elements, and copies the last
// one with that id into the function `useTOC`.
import {type Heading, listedHeadings, type Page} from '@rehype-toc-kit/model/internal'
import type {Program, SpreadElement} from 'estree'
import {sidebarProperties} from '../shared/compiled.js'
import {nodesOfType, setString, stringOf} from '../shared/estree.js'
import {warnOfHost} from '../shared/generator.js'
import {outOfSight, standIn, withPartials} from '../shared/sidebar.js'
import {useTestedVersion} from '../shared/versions.js'

/** Give Nextra our entries. Call the result with the compiled page. */
export function writeSidebar(page: Page, isNextra3: boolean): (program: Program) => void {
  // Nextra 3 also shows an entry's label in the heading that has its id. So that the heading keeps
  // its words, the entry has another id until the page is compiled.
  const disguise = isNextra3 ? 'entry for ' : ''
  const keyOf = ({id}: Heading): string => disguise + id
  const listed = listedHeadings(page).filter(({depth}) => depth > 1)
  const toc = withPartials(page, listed, isNextra3 ? 'useTOC' : 'toc').map((item) =>
    typeof item === 'string' ? item : {depth: item.depth, value: item.value, id: keyOf(item)},
  )
  Object.assign(page.file.data, {toc})
  page.tree.children.push(outOfSight(listed.map((item) => standIn(page, item, keyOf(item)))))

  return (program) => {
    const ids = sidebarProperties(program, 'useTOC', 'id')
    if (ids.map(stringOf).join() !== listed.map(keyOf).join()) warnOfSidebar(page)
    for (const id of ids) {
      const key = stringOf(id)
      if (key?.startsWith(disguise)) setString(id, key.slice(disguise.length))
    }
  }
}

/** With `partials: true`, the sidebar must spread the list `name`. */
export function checkJoinedSidebar(page: Page, program: Program, name: string): void {
  const spreads = [...nodesOfType<SpreadElement>(program, 'SpreadElement')]
  const isUsed = spreads.some(
    ({argument}) => argument.type === 'Identifier' && argument.name === name,
  )
  if (!isUsed) warnOfSidebar(page)
}

function warnOfSidebar({file}: Page): void {
  const fix = `put this plugin last in \`rehypePlugins\`, and ${useTestedVersion('Nextra')}`
  warnOfHost(file, `Nextra’s sidebar does not follow ours: ${fix}`)
}
