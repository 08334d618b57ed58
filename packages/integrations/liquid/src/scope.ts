// Finding the site's and the page's settings where Jekyll and Eleventy keep them.
import {jekyllTocGeneratorSchema, jekyllTocSchema} from '@rehype-toc-kit/compat'
import {isRecord} from '@rehype-toc-kit/model/internal'
import type {LookUp} from './page-data.js'

type Settings = Record<string, unknown>

/**
 * jekyll-toc's options, and the page's front matter, in which `kept` keys stay. Outside any page
 * there is none, so it acts.
 */
export function jekyllTocScope(
  lookUp: LookUp,
  kept: string[] = [],
): {options: Settings; matter: Settings} {
  const site = lookUp('site', 'toc')
  const toc = lookUp('page', 'toc') ?? lookUp('toc')
  const noToc = noTocOf(lookUp)
  const options = isRecord(site) ? {...site} : {}
  if (!isRecord(toc)) {
    const isPage = toc !== undefined || noToc !== undefined || lookUp('page') !== undefined
    return {options, matter: isPage ? {toc, noToc} : {}}
  }
  // In Eleventy the site's and the page's `toc` are one object, so it may hold both kinds of key.
  const own: Settings = {}
  for (const [key, value] of Object.entries(toc)) {
    if (Object.hasOwn(jekyllTocSchema, key) && !kept.includes(key)) options[key] = value
    else own[key] = value
  }
  return {options, matter: {toc: own, noToc}}
}

export function generatorScope(lookUp: LookUp): {options: Settings; matter: Settings} {
  const keys = Object.keys(jekyllTocGeneratorSchema)
  const options = Object.fromEntries(keys.map((key) => [key, lookUp('site', key)]))
  return {options, matter: {noToc: noTocOf(lookUp)}}
}

function noTocOf(lookUp: LookUp): unknown {
  return lookUp('page', 'noToc') ?? lookUp('noToc')
}
