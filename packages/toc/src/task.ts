import {anchorsStep} from '@rehype-toc-kit/anchors/internal'
import type {ExtractOptions} from '@rehype-toc-kit/extract/internal'
import {insertStep} from '@rehype-toc-kit/insert/internal'
import {type Step, type Task, toScanSettings} from '@rehype-toc-kit/model/internal'
import {numberStep} from '@rehype-toc-kit/number/internal'
import {answerOf, checkOptions, isRecord, OptionError} from '@rehype-toc-kit/options'
import type {Partials} from '@rehype-toc-kit/partials/internal'
import {skipStep} from '@rehype-toc-kit/skip/internal'
import {slugStep} from '@rehype-toc-kit/slug/internal'
import {type Options, tocSchema} from './options.js'

/** All steps as one task. The step that extracts is handed in, with or without MDX's export. */
export function taskWith(
  given: Readonly<Options> | null | undefined,
  extractWith: (options: ExtractOptions) => Step,
  partialsWith: () => Partials,
): Task {
  // Sätteri calls a function in its list with a description of the document.
  if (isRecord(given) && 'sourceFormat' in given) {
    throw new OptionError('Sätteri needs `satteriToc()`, called, from rehype-toc-kit/satteri')
  }
  const options = checkOptions(given, tocSchema)
  const {minLevel, maxLevel, steps: own = []} = options
  const slug = optionsOf(options.slug) ?? {}
  const number = optionsOf(options.number ?? false)
  const anchors = optionsOf(options.anchors)
  const extract = optionsOf(options.extract)
  const insert = optionsOf(options.insert)
  const skip = optionsOf(options.skip)
  // The heading above the list should not be in it.
  const text = [skip?.text ?? [], insert?.under ?? []].flat()
  const partials = options.partials ? partialsWith() : undefined

  const steps = [
    skip && skipStep({...skip, text}),
    slugStep(slug),
    number && numberStep({minLevel, maxLevel, ...number}),
    anchors && anchorsStep({minLevel, maxLevel, ...anchors}),
    extract && extractWith({minLevel, maxLevel, ...extract}),
    insert && insertStep({minLevel, maxLevel, ...insert}, partials?.list),
    ...own,
  ]
  return {
    // We cannot know what a user's step will look at. A scope and `auto` look at every link.
    settings: {
      ...toScanSettings(options),
      readsAll:
        own.length > 0 ||
        insert?.at === 'auto' ||
        Boolean(slug.scope) ||
        partials?.list !== undefined,
    },
    run(page) {
      for (const step of steps) answerOf(step?.(page), 'steps')
      partials?.finish(page, extract && {minLevel, maxLevel, ...extract})
    },
  }
}

function optionsOf<Step extends object>(value: boolean | Step = true): Partial<Step> | undefined {
  if (typeof value === 'boolean') return value ? {} : undefined
  return value
}
