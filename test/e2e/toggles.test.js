import htmlToc from 'rehype-toc-kit/html-toc'
import generator from 'rehype-toc-kit/jekyll-toc-generator'
import {expect, test} from 'vitest'
import {content, pageOf, usePages} from '../support/client-pages.js'
import {run} from '../support/pipelines.js'

const open = usePages()

test.each([
  [htmlToc, {show_toggle: true}, '#__toc_toggle', '#__toc_content', ['Hide', 'Show']],
  [generator, {showToggleButton: true}, '#toctogglelink', '#toc ul', ['hide', 'show']],
  [
    generator,
    {showToggleButton: true, hideLabel: 'weg', showLabel: 'her'},
    '#toctogglelink',
    '#toc ul',
    ['weg', 'her'],
  ],
])(
  'the toggle of %o with %j works by mouse and keyboard',
  async (plugin, options, button, list, [hide, show]) => {
    const body = run(`<toc></toc>${content}`, {via: 'html', plugins: [[plugin, options]]}).html
    const page = await open(pageOf(`<main>${body}</main>`))
    const state = async () => [
      await page.textContent(button),
      await page.getAttribute(button, 'aria-expanded'),
      await page.locator(list).first().isVisible(),
    ]
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key)
    expect(await state()).toEqual([show, 'false', false])
    await page.keyboard.press('Space')
    expect(await state()).toEqual([hide, 'true', true])
    await page.click(button)
    expect(await state()).toEqual([show, 'false', false])
    expect(await page.evaluate(() => [location.href.includes('#'), scrollY])).toEqual([false, 0])
  },
)
