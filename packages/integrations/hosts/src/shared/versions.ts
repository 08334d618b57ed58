// The start of each host's range of versions. A test holds it to docs/hosts/versions.md.
export const oldestVersions = {
  Astro: '5.0.0',
  Starlight: '0.32.0',
  Eleventy: '2.0.0',
  Docusaurus: '3.2.0',
}

/** What to tell the user where a host lacks a feature that came by its oldest version. */
export function tooOld(host: keyof typeof oldestVersions): string {
  return `this version of ${host} is too old: upgrade to ${oldestVersions[host]} or later`
}
