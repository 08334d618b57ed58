// One page through mdsvex and Svelte's compiler, in any version of them.
import {writeFileSync} from 'node:fs'
import {compile as compileMarkdown} from 'mdsvex'
import {compile, VERSION} from 'svelte/compiler'

const {source, plugins} = JSON.parse(process.env.SETUP)
const load = async ([name, options]) => [(await import(name)).default, options]
const rehypePlugins = await Promise.all(plugins.map((plugin) => load([plugin].flat())))
const {code} = await compileMarkdown(source, {filename: 'page.svx', rehypePlugins})

const isSvelte4 = VERSION.startsWith('4.')
writeFileSync('page.js', compile(code, {generate: isSvelte4 ? 'ssr' : 'server'}).js.code)
const {default: Page, metadata} = await import('./page.js')
const html = isSvelte4 ? Page.render().html : (await import('svelte/server')).render(Page).body
console.log(JSON.stringify({html, metadata}))
