// github-slugger's rule, without its table of characters, which is a seventh of `/lite`'s size.

/** Letters from after Unicode 13, where that table stopped. A test compares every character. */
const newer = String.raw`
\u086b-\u089f\u08b5\u08c8-\u08d2\u0c3a-\u0c3c\u0c5b-\u0c5f\u0cd7-\u0cdd\u0cf3-\u0cff\u0ece-\u0ecf
\u170d\u1715-\u171f\u180e-\u180f\u1ac1-\u1aff\u1b4c-\u1b4f\u1c89-\u1c8f\u1dfa\u2c2f\u2c5f
\u9ffd-\u9fff\ua7c0-\ua7c1\ua7cb-\ua7f4\u{10564}-\u{105ff}\u{10768}-\u{107ff}\u{1093a}-\u{1097f}
\u{10d3a}-\u{10e7f}\u{10eb2}-\u{10eff}\u{10f51}-\u{10faf}\u{11070}-\u{1107e}\u{110bb}-\u{110cf}
\u{1123f}-\u{1127f}\u{11375}-\u{113ff}\u{116ca}-\u{116ff}\u{1173a}-\u{117ff}\u{11a9e}-\u{11abf}
\u{11af9}-\u{11bff}\u{11daa}-\u{11edf}\u{11ef7}-\u{11faf}\u{12544}-\u{12fff}\u{1342f}-\u{143ff}
\u{14647}-\u{167ff}\u{16a6a}-\u{16acf}\u{16b90}-\u{16e3f}\u{16e80}-\u{16eff}\u{16ff2}-\u{16fff}
\u{187f8}-\u{187ff}\u{18cd6}-\u{18cff}\u{18d09}-\u{1afff}\u{1b11f}-\u{1b14f}\u{1b153}-\u{1b163}
\u{1bc9f}-\u{1d164}\u{1dab0}-\u{1dfff}\u{1e02b}-\u{1e0ff}\u{1e14f}-\u{1e2bf}\u{1e2fa}-\u{1e7ff}
\u{2a6de}-\u{2a6ff}\u{2b735}-\u{2b73f}\u{2cea2}-\u{2ceaf}\u{2ebe1}-\u{2f7ff}\u{3134b}-\u{e00ff}`
const dropped = new RegExp(String.raw`[^\p{Alpha}\p{M}\p{Nd}\p{Pc}\p{Cs} -]|[${newer}]`, 'gu')

export function bareSlug(text: string): string {
  return text.toLowerCase().replace(dropped, '').replaceAll(' ', '-')
}

/** A heading with no letters gets `section`. */
export function githubSlug(text: string): string {
  return bareSlug(text) || 'section'
}

/** Gives a function that tells repeats apart as GitHub does: `use`, `use-1`, `use-2`. */
export function numberRepeats(isTaken?: (id: string) => boolean): (slug: string) => string {
  const counts = new Map<string, number>()
  return (slug) => {
    let id = slug
    let count = counts.get(slug) ?? 0
    while (counts.has(id) || isTaken?.(id)) id = `${slug}-${++count}`
    counts.set(slug, count).set(id, counts.get(id) ?? 0)
    return id
  }
}
