// Every released export, from every path that has it, used as a user of the release could.
import {displayCalls} from '../calls/display.js'
import {hostCalls} from '../calls/hosts.js'
import {modelCalls} from '../calls/model.js'
import {optionCalls} from '../calls/options.js'
import {partialsCalls} from '../calls/partials.js'
import {pluginCalls} from '../calls/plugins.js'
import {treeCalls} from '../calls/tree.js'
import {importPaths, released} from '../kits.js'

/** By name; a default export by its path. A call takes the export, and the kit that it came from. */
const calls = {
  ...displayCalls,
  ...hostCalls,
  ...partialsCalls,
  ...modelCalls,
  ...optionCalls,
  ...pluginCalls,
  ...treeCalls,
}

export const releasedExports = importPaths
  .filter(({isCode}) => isCode)
  .flatMap(({id, layout, short}) =>
    Object.keys(released[layout][short]).map((name) => {
      const key = name === 'default' ? `${short} default` : name
      return {id, layout, short, name, key, call: calls[key]}
    }),
  )

const results = new Map()

/** What the release gives. Its umbrella is a copy of its small packages, so one run serves both. */
export function releasedResult({short, name, call}) {
  const kit = short in released.umbrella ? released.umbrella : released.small
  const id = `${short} ${name}`
  if (!results.has(id)) results.set(id, call(kit[short][name], kit))
  return Promise.resolve(results.get(id)).then((value) => ({value}))
}

export const exportCases = () =>
  releasedExports
    .filter(({call}) => call)
    .map(({id, layout, short, name, key, call}) => ({
      name: `export ${key}`,
      route: id,
      layout,
      expected: () => releasedResult({short, name, call}),
      observe: async (kit) => ({value: await call(kit[short][name], kit)}),
    }))
