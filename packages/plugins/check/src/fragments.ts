import {decodeFragment, nearestAmong, type Page} from '@rehype-toc-kit/model/internal'

/** Each suggestion reads every id, so a page of dead links gets them for the first ones only. */
export const maxSuggestions = 100

/** Every `id` and `<a name>` on a page. */
export function targetsOf({ids, names, tocIds}: Page): Set<string> {
  return new Set([...ids.keys(), ...names.keys(), ...tocIds])
}

/** Whether a browser finds a place to scroll to. */
export function lands(fragment: string, targets: ReadonlySet<string>): boolean {
  const written = withoutDirective(fragment)
  const decoded = decodeFragment(written)
  if (written === '' || targets.has(decoded) || /^top$/i.test(decoded)) return true
  // A browser encodes these characters before it looks for an exact match.
  const encoded = written.replace(/[^!#-;=?-_a-~]/gu, (character) =>
    /\p{Surrogate}/u.test(character) ? character : encodeURIComponent(character),
  )
  return targets.has(encoded)
}

/** What to do about a fragment that reaches nothing. */
export function advise(fragment: string, targets: Iterable<string>): string {
  return adviserFor(targets)(fragment)
}

/** `advise`, for all the dead links to one page. */
export function adviserFor(targets: Iterable<string>): (fragment: string) => string {
  const guesses = new Map<string, string | undefined>()
  let nearest: ReturnType<typeof nearestAmong> | undefined
  return (fragment) => {
    nearest ??= nearestAmong(targets)
    if (!guesses.has(fragment) && guesses.size < maxSuggestions)
      guesses.set(fragment, nearest(decodeFragment(withoutDirective(fragment))))
    const guess = guesses.get(fragment)
    return guess === undefined ? 'add that id or change the link' : `did you mean '#${guess}'?`
  }
}

/** `#:~:text=…` names text to highlight, not an id. */
function withoutDirective(fragment: string): string {
  return fragment.split(':~:')[0] ?? ''
}
