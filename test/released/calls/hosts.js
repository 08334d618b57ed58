// What a host's import does before its host runs. `test:e2e` builds the sites, and checks their ids.
import {unified} from 'unified'
import {refusal} from '../observe.js'

const options = {maxLevel: 3, number: true, slug: {style: 'ascii'}, insert: {at: 'marker'}}

const integrationCall = (hook) => (create) => {
  const {name, hooks} = create(options)
  return [name, typeof hooks[hook], refusal(() => create({wrong: 1}))]
}

const pluginCall = (plugin) => {
  const setUp = (given) => unified().use(plugin, given).freeze()
  return [typeof plugin.call(unified(), options), refusal(() => setUp({wrong: 1}))]
}

export const hostCalls = {
  'astro default': integrationCall('astro:config:setup'),
  'starlight default': integrationCall('config:setup'),
  'docusaurus default': pluginCall,
  'fumadocs default': pluginCall,
  'mdsvex default': pluginCall,
  'nextra default': pluginCall,
  'nuxt default': pluginCall,
  'eleventy default': (plugin) => refusal(() => plugin(options)),
}
