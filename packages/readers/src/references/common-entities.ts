// Stands for `#character-entities` in a browser bundle. The whole table weighs 12 kB gzipped, and
// a browser knows the other names itself.
export const characterEntities: Record<string, string> = {
  amp: '&',
  apos: "'",
  gt: '>',
  lt: '<',
  nbsp: '\u00A0',
  quot: '"',
}
