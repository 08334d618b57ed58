// Every released export, from every path that has it, used as a user of the release could.
import {modelCalls} from '../calls/model.js'
import {optionCalls} from '../calls/options.js'
import {pluginCalls} from '../calls/plugins.js'
import {treeCalls} from '../calls/tree.js'
import {importPaths, released} from '../kits.js'

/** By name; a default export by its path. A call takes the export, and the kit that it came from. */
const calls = {...modelCalls, ...optionCalls, ...pluginCalls, ...treeCalls}

export const releasedExports = importPaths
  .filter(({isCode}) => isCode)
  .flatMap(({id, layout, short}) =>
    Object.keys(released[layout][short]).map((name) => {
      const key = name === 'default' ? `${short} default` : name
      return {id, layout, short, name, key, call: calls[key]}
    }),
  )

export const exportCases = () =>
  releasedExports
    .filter(({call}) => call)
    .map(({id, layout, short, name, key, call}) => ({
      name: `export ${key}`,
      route: id,
      layout,
      observe: async (kit) => ({value: await call(kit[short][name], kit)}),
    }))
