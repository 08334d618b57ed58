// What the checks need to know of one page.

import {targetsOf} from '@rehype-toc-kit/check'
import type {Page, Tag} from '@rehype-toc-kit/model/internal'
import {getAttribute, isTag, nameOf, toScanSettings} from '@rehype-toc-kit/model/internal'
import {scanPage} from '@rehype-toc-kit/readers'
import type {Root} from 'hast'
import {VFile} from 'vfile'
import {metaTags} from '../io/meta-tags.js'
import type {Job} from '../job/job.js'

/** A page as the end of a link. */
export interface Destination {
  targets: Set<string>
  base: string | undefined
  /** Where it sends its readers on; empty where only its script knows. */
  redirect: string | undefined
}

const settings = {...toScanSettings({}), collectLinks: true}
const refresh = /^\s*([\d.]+)[\s;,]+(?:url\s*=\s*)?["']?([^"']+)/i
const scriptedRedirect = /<script[^<]*\blocation(?:\.href)?\s*(?:=[^=]|\.(?:replace|assign)\()/i
/** A page that stays for longer is there to be read. */
const promptSeconds = 5
const stubLength = 2048

export function scanLinks(html: string, {maxDepth}: Job): Destination & {page: Page} {
  const start = {line: 1, column: 1, offset: 0}
  const raw = {type: 'raw', value: html, position: {start, end: start}} as const
  const tree: Root = {type: 'root', children: [raw]}
  const page = scanPage(tree, new VFile(html), {...settings, maxDepth})
  const base = page.links
    .map((link) => (nameOf(link) === 'base' ? getAttribute(link, 'href') : undefined))
    .find((href) => href !== undefined)
  const redirect = redirectOf(html, page)
  return {page, targets: targetsOf(page), base: base?.trim() || undefined, redirect}
}

function redirectOf(html: string, {allHeadings}: Page): string | undefined {
  const isStub = allHeadings.length <= 1
  const mayRefresh = /http-equiv\s*=\s*["']?refresh/i.test(html)
  for (const meta of mayRefresh ? metaTags(html) : []) {
    if (getAttribute(meta, 'httpEquiv')?.toLowerCase() !== 'refresh') continue
    const [, seconds, url] = refresh.exec(getAttribute(meta, 'content') ?? '') ?? []
    if (url && (isStub || Number(seconds) <= promptSeconds)) return url.trim()
  }
  return isStub && html.length < stubLength && scriptedRedirect.test(html) ? '' : undefined
}

/** The links that html-proofer's attribute exempts, on them or around them. */
export function exemptLinks({tree}: Page): Set<Tag> {
  const exempt = new Set<Tag>()
  const pending = tree.children.filter(isTag).map((node) => ({node, isInside: false}))
  for (const {node, isInside: wasInside} of pending) {
    const isInside = wasInside || getAttribute(node, 'dataProoferIgnore') !== undefined
    if (isInside && /^a(rea)?$/.test(nameOf(node))) exempt.add(node)
    for (const child of node.children) if (isTag(child)) pending.push({node: child, isInside})
  }
  return exempt
}
