import {anchorsStep} from '@rehype-toc-kit/anchors'
import {checkOptions, isRecord, OptionError, type Task, toScanSettings} from '@rehype-toc-kit/core'
import {extractStep} from '@rehype-toc-kit/extract'
import {insertStep} from '@rehype-toc-kit/insert'
import {type SkipOptions, skipStep} from '@rehype-toc-kit/skip'
import {slugStep} from '@rehype-toc-kit/slug'
import {type Options, tocSchema} from './options.js'

/** The five steps as one task, for `rehypeToc` and for hosts that run no rehype plugins. */
export function tocTask(given?: Readonly<Options> | null, compilesMdx = false): Task {
  // Sätteri calls a function in its list with a description of the document.
  if (isRecord(given) && 'sourceFormat' in given) {
    throw new OptionError('Sätteri needs `satteriToc()`, called, from rehype-toc-kit/satteri')
  }
  const options = checkOptions(given, tocSchema)
  const {minLevel, maxLevel} = options
  const anchors = optionsOf(options.anchors)
  const extract = optionsOf(options.extract)
  const insert = optionsOf(options.insert)
  const skip = withText(optionsOf(options.skip), insert?.under)

  const steps = [
    skip && skipStep(skip),
    slugStep(optionsOf(options.slug) ?? {}),
    anchors && anchorsStep({minLevel, maxLevel, ...anchors}),
    extract && extractStep({minLevel, maxLevel, ...extract}, compilesMdx),
    insert && insertStep({minLevel, maxLevel, ...insert}),
  ]
  return {
    settings: toScanSettings(options),
    run(page) {
      for (const step of steps) step?.(page)
    },
  }
}

function optionsOf<Step extends object>(value: boolean | Step = true): Partial<Step> | undefined {
  if (typeof value === 'boolean') return value ? {} : undefined
  return value
}

/** The heading above the list should not be in it. */
function withText(
  skip: SkipOptions | undefined,
  text: string | undefined,
): SkipOptions | undefined {
  return skip && text ? {...skip, text: [skip.text ?? [], text].flat()} : skip
}
