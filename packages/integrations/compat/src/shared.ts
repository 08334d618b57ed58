import {findMarkers, type Marker} from '@rehype-toc-kit/insert/internal'
import type {Matcher, Page, Rule, ScanSettings, Tag} from '@rehype-toc-kit/model/internal'
import {
  checkOptions,
  getAttribute,
  isRecord,
  isTag,
  noCapabilities,
  toScanSettings,
} from '@rehype-toc-kit/model/internal'

/** The Ruby tools' markup has no `data-toc`, so each preset says how to know its earlier list. */
export function presetSettings(isEarlierToc: Matcher, enabled = true): ScanSettings {
  return {...toScanSettings({enabled}), isEarlierToc, capabilities: noCapabilities}
}

/** Whether an element has this id, or the `id-1` that it gets where the id is taken. */
export function hasId(node: Tag, id: string): boolean {
  const actual = getAttribute(node, 'id')
  return actual?.startsWith(id) === true && /^(-\d+)?$/.test(actual.slice(id.length))
}

export function firstTag(node: Tag | undefined): Tag | undefined {
  return node?.children.find(isTag)
}

/** The preset's own earlier lists, and the markers that the Ruby tool knew. */
export function markersOf(page: Page, ...syntaxes: string[]): Marker[] {
  return findMarkers(page).filter(({syntax}) => syntax === 'earlier' || syntaxes.includes(syntax))
}

/** `checkOptions` for YAML, where a key without a value is `null` and means the default. */
export function checkPresetOptions<Options extends object>(
  options: Options | null | undefined,
  schema: Record<string, Rule>,
): Partial<Options> {
  if (!isRecord(options)) return checkOptions(options, schema)
  const given = Object.entries(options).filter(([key, value]) => value !== null || !schema[key])
  return checkOptions(Object.fromEntries(given) as Options, schema)
}
