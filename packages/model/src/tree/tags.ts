export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/))
}

/** These end an open paragraph. */
export const blockTags = wordSet(`h1 h2 h3 h4 h5 h6 address article aside blockquote center dd
  details dialog dir div dl dt fieldset figcaption figure footer form header hgroup hr li listing
  main menu nav ol p plaintext pre search section summary table ul xmp`)

export const voidTags = wordSet(`area base basefont bgsound br col embed frame hr image img input
  keygen link meta param source track wbr`)

export const headTags = wordSet('base link meta noscript script style template title')

export const formattingTags =
  wordSet(`abbr b bdi bdo big cite code data del dfn em i ins kbd mark q rt
  ruby s samp small span strike strong sub sup time tt u var`)
