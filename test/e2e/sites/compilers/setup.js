// `npm run <host>` prints what the host makes of each page in its folder. The environment's
// `SETUP` names the import, if any, and its options. Its `only` names one page.
import {appendFileSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'

export const setup = JSON.parse(process.env.SETUP)
export const rehypePlugins = setup.name ? [[(await import(setup.name)).default, setup.options]] : []

// Messages go through a file, as Fumadocs loads its config apart from this script.
const log = `messages-${process.pid}`
console.warn = (message) => appendFileSync(log, `${message}\n`)
// Our imports print theirs. Plain `rehypeToc` leaves them on the file.
if (setup.name === 'rehype-toc-kit') {
  rehypePlugins.push([() => (_, file) => void file.messages.map(String).map(console.warn)])
}

export async function printPages(folder, compile) {
  const pages = {}
  for (const file of readdirSync(folder).sort()) {
    const name = file.replace(/\..*/, '')
    if (setup.only && setup.only !== name) continue
    writeFileSync(log, '')
    const page = await compile(`${folder}/${file}`)
    pages[name] = {...page, messages: readFileSync(log, 'utf8').match(/.+/g) ?? []}
  }
  console.log(JSON.stringify(pages))
}
