// What we do beyond the three Ruby tools. Their presets do none of it, to match the originals.

export const allCapabilities = {
  /** Leave out the site's furniture, the heading of a contents list, and `omit from toc`. */
  skipByContext: true,
  /** Leave controls and marks out of a label, and put the `alt` of an emoji in. */
  tidyLabels: true,
  /** Read more than kramdown's suffix after a space and its line below the heading. */
  readLooseSuffixes: true,
  /** Read `section` and levels in a marker. */
  readMarkerWords: true,
  /** Let a heading that is not listed end the sections before it. */
  endSectionsAtUnlisted: true,
  /** Give an entry its heading's `dir` and `lang`. */
  markLanguages: true,
  /** Put a list in the column of the text, and not at the top of the content root. */
  findTextColumn: true,
}

export type Capabilities = Readonly<Record<keyof typeof allCapabilities, boolean>>

export const noCapabilities = Object.fromEntries(
  Object.keys(allCapabilities).map((name) => [name, false]),
) as Capabilities
