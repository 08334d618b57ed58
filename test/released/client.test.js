// Today's client and style, in a browser, on pages that the release wrote.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {currentLinks, fromFolder, useBrowser} from '../support/browser.js'
import {importPaths, released} from './kits.js'
import {roots, since} from './release.js'

const open = useBrowser()
const {html, 'html-toc': htmlToc} = released.umbrella
const content = ['One', 'Two', 'Three']
  .map((title) => `<h2>${title}</h2><p style="height:200vh"></p>`)
  .join('')

describe.each(['umbrella', 'small'])('%s', (layout) => {
  function show(body, settings) {
    const fileOf = (short) =>
      importPaths.find((it) => it.layout === layout && it.short === short).fileIn(roots.today)
    const client = fileOf('client')
    const files = {
      '/': `<!doctype html><link rel="stylesheet" href="/style.css">${body}
          <script type="module">
            import {copyLinks, scrollSpy} from '/${path.basename(client)}'
            window.stopSpy = scrollSpy()
            window.copyLinks = copyLinks
          </script>`,
      '/style.css': readFileSync(fileOf('style.css')),
    }
    return open((name) => files[name] ?? fromFolder(path.dirname(client))(name), '/', settings)
  }

  test('the spy follows a link, and stops', async () => {
    const page = await show(
      `<style>:root{--toc-scroll-offset:40px}</style>${html.addToc(content).html}`,
    )
    await page.click('nav a[href="#two"]')
    await expect.poll(() => currentLinks(page), {timeout: 10_000}).toEqual(['Two'])
    expect(Math.round((await page.locator('#two').boundingBox()).y)).toBe(40 + 16)
    await page.evaluate('stopSpy()')
    expect(await currentLinks(page)).toEqual([])
  })

  test.runIf(since('0.2.0'))('a click on an anchor copies its URL', async () => {
    const permissions = ['clipboard-read', 'clipboard-write']
    const page = await show(html.addToc(content).html, {permissions})
    await page.evaluate('void copyLinks({message: "Copied"})')
    await page.locator('#two .anchor').dispatchEvent('click')
    const copied = () => page.evaluate(() => navigator.clipboard.readText())
    await expect.poll(copied, {timeout: 10_000}).toMatch(/\/#two$/)
  })

  test('a preset’s toggle hides its list', async () => {
    const task = htmlToc.htmlTocTask({show_toggle: true})
    const page = await show(html.editHtml(`<toc />${content}`, task).html)
    await page.click('#__toc_toggle')
    expect(await page.textContent('#__toc_toggle')).toBe('Show')
    expect(await page.isHidden('#__toc_content')).toBe(true)
  })
})
