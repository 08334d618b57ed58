// Putting back the suffixes that a host has misread before us.
import {type Page, readWithSuffix, sourceOf, text} from '@rehype-toc-kit/model/internal'

/** Nextra and Fumadocs take all of `[#id] [!toc]` for the id. */
export function restoreSwallowedSuffixes(page: Page): void {
  for (const heading of page.headings) {
    const written = /^#+\s.*(\s\[#[^\s\]]+\]\s+\[!toc[^\]]*\])\s*$/i.exec(
      sourceOf(page, heading.node),
    )?.[1]
    if (!written || heading.suffix) continue
    heading.body.children.push(text(written))
    readWithSuffix(page, heading)
  }
}

/** mdsvex reads `[a] [!toc]` as one reference, and prints it without the space. */
export function restoreSpaces(page: Page): void {
  for (const heading of page.headings) {
    const last = heading.body.children.at(-1)
    if (last?.type !== 'text' || !last.value.includes('][')) continue
    last.value = last.value.replace(/(?<=\])\[[!#][^\]]*\]/g, (group) =>
      String(page.file).includes(`] ${group}`) ? ` ${group}` : group,
    )
    readWithSuffix(page, heading)
  }
}
