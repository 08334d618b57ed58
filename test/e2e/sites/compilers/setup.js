// `npm run <host>` prints what the host makes of each page in its folder. The environment's
// `SETUP` names the import and its options.
import {readdirSync} from 'node:fs'

const {name, options} = JSON.parse(process.env.SETUP)
const {default: plugin} = await import(name)
const messages = []

/** The plugin, and one after it that collects its messages. */
export const rehypePlugins = [
  [plugin, options],
  () => (_, file) => void messages.push(...file.messages.map(({reason}) => reason)),
]

export async function printPages(folder, compile) {
  const pages = {}
  for (const file of readdirSync(folder).sort()) {
    const page = await compile(`${folder}/${file}`)
    pages[file.replace(/\..*/, '')] = {...page, messages: messages.splice(0)}
  }
  console.log(JSON.stringify(pages))
}
