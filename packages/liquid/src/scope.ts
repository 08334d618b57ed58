// Finding the site's and the page's settings where Jekyll and Eleventy keep them.

import {jekyllTocGeneratorSchema, jekyllTocSchema} from '@rehype-toc-kit/compat'
import {isRecord} from '@rehype-toc-kit/options'
import type {Context} from 'liquidjs'

type Settings = Record<string, unknown>

/** A variable, or `undefined`: a missing one must not throw under `strictVariables`. */
export function lookUp(context: Context, ...path: string[]): unknown {
  try {
    return context.getSync(path) ?? undefined
  } catch (error) {
    if (error instanceof Error && /undefined variable/.test(error.message)) return undefined
    throw error
  }
}

/** jekyll-toc's options, and the page's front matter. Outside any page there is none, so it acts. */
export function jekyllTocScope(context: Context): {options: Settings; matter: Settings} {
  const site = lookUp(context, 'site', 'toc')
  const toc = lookUp(context, 'page', 'toc') ?? lookUp(context, 'toc')
  const noToc = noTocOf(context)
  const options = isRecord(site) ? {...site} : {}
  if (!isRecord(toc)) {
    const isPage = toc !== undefined || noToc !== undefined || lookUp(context, 'page') !== undefined
    return {options, matter: isPage ? {toc, noToc} : {}}
  }
  // In Eleventy the site's and the page's `toc` are one object, so it may hold both kinds of key.
  const own: Settings = {}
  for (const [key, value] of Object.entries(toc)) {
    if (Object.hasOwn(jekyllTocSchema, key)) options[key] = value
    else own[key] = value
  }
  return {options, matter: {toc: own, noToc}}
}

export function generatorScope(context: Context): {options: Settings; matter: Settings} {
  const keys = Object.keys(jekyllTocGeneratorSchema)
  const options = Object.fromEntries(keys.map((key) => [key, lookUp(context, 'site', key)]))
  return {options, matter: {noToc: noTocOf(context)}}
}

function noTocOf(context: Context): unknown {
  return lookUp(context, 'page', 'noToc') ?? lookUp(context, 'noToc')
}
