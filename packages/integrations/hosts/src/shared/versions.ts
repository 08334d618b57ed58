// The start of each host's range of versions. A test holds it to docs/hosts/versions.md.
export const oldestVersions = {
  Astro: '5.0.0',
  Starlight: '0.32.0',
  mdsvex: '0.12.5',
  Eleventy: '2.0.0',
  Docusaurus: '3.0.0',
  Nextra: '3.0.0',
  Fumadocs: '15.0.6',
  'Nuxt Content': '3.4.0',
  'Nuxt MDC': '0.9.2',
}

/** What to tell the user where a host lacks a feature that came by its oldest version. */
export function tooOld(host: keyof typeof oldestVersions): string {
  return `this version of ${host} is too old: upgrade to ${oldestVersions[host]} or later`
}

/** The fix where a host's insides are not what we know, so that it may be too old or too new. */
export function useTestedVersion(host: keyof typeof oldestVersions): string {
  return `use ${host} from ${oldestVersions[host]} up to the newest in rehype-toc-kit/docs/hosts/versions.md`
}
