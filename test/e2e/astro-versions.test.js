// The versions of Astro that need a way of their own. astro.test.js has 5.18 and the newest.
import {mkdirSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {beforeAll, describe, expect, test} from 'vitest'
import {buildSite, copySite, expectSiteKeepsUrls} from '../support/astro-site.js'
import {oldest} from '../support/host-versions.js'
import {select} from '../support/pipelines.js'
import {projectFolder, shell, tarball} from '../support/projects.js'
import {hrefs} from '../support/tour.js'

function useProject(name, packages) {
  const project = projectFolder(name)
  beforeAll(async () => {
    const manifest = {private: true, type: 'module', scripts: {build: 'astro build'}}
    writeFileSync(path.join(project, 'package.json'), JSON.stringify(manifest))
    await shell(project, 'npm', 'install', '--no-audit', '--no-fund', tarball, ...packages)
    copySite(project)
  })
  return project
}

describe('an Astro that is too old', () => {
  const project = useProject('astro-4', ['astro@4.16.18'])

  test('the log names the version to upgrade to, once', async () => {
    const config = "import toc from 'rehype-toc-kit/astro'\nexport default {integrations: [toc()]}"
    writeFileSync(path.join(project, 'astro.config.mjs'), config)
    mkdirSync(path.join(project, 'src/pages'), {recursive: true})
    writeFileSync(path.join(project, 'src/pages/index.md'), '## Sowing')
    const log = await shell(project, 'sh', '-c', 'npm run build 2>&1')
    expect(log.match(/rehype-toc-kit\].*/g)).toEqual([
      expect.stringContaining('Astro is too old: upgrade to 5.0.0 or later'),
    ])
  })
})

describe('the oldest Astro', () => {
  const project = useProject('astro-oldest', [oldest('astro'), '@astrojs/mdx@4.0.0'])

  test('no URL moves, and cached pages follow a change of options', async () => {
    await expectSiteKeepsUrls(project, {})
    const {md} = await buildSite(project, {options: "{slug: {prefix: 'x-'}}"})
    expect(hrefs('nav a', md)).toContain('#x-line-break')
  })
})

describe('Astro 6.4 with @astrojs/mdx 5, which knows no processor', () => {
  const project = useProject('astro-6', [
    'astro@6.4.8',
    '@astrojs/markdown-satteri@0.3.0',
    '@astrojs/mdx@5.0.6',
    '@astrojs/starlight@0.39.3',
    'node@24.21.0',
  ])
  // Without it this pair of versions has no footnotes in MDX.
  const markdown = '{gfm: true}'

  test('no URL moves, and Astro does not warn of a list that the site never wrote', async () => {
    const {log} = await expectSiteKeepsUrls(project, {markdown})
    expect(log).not.toContain('rehypePlugins')
  })

  test('no URL moves in Starlight', async () => {
    await expectSiteKeepsUrls(project, {markdown, starlight: '@astrojs/starlight'})
  })

  test('its Sätteri is refused at set-up', async () => {
    const imports = "import {satteri} from '@astrojs/markdown-satteri'"
    const error = await buildSite(project, {imports, markdown: '{processor: satteri()}'}).catch(
      String,
    )
    expect(error).toContain('Sätteri is too old: upgrade to 0.9.1 or later')
    expect(error).not.toContain('Syncing content')
  })
})

describe('Astro 7.0, whose Sätteri has no hook for the end of a page', () => {
  const project = useProject('astro-7.0', ['astro@7.0.0', '@astrojs/mdx@7.0.0', 'node@24.21.0'])

  test('no URL moves', async () => {
    await expectSiteKeepsUrls(project, {})
  })

  test('plain `satteriToc()` works', async () => {
    const imports = `import {satteri} from '@astrojs/markdown-satteri'
      import satteriToc from 'rehype-toc-kit/satteri'`
    const markdown = '{processor: satteri({hastPlugins: [satteriToc()]})}'
    const {md, mdx} = await buildSite(project, {imports, markdown}, false)
    for (const page of [md, mdx]) {
      expect(select('nav', page)).toHaveLength(1)
      expect(hrefs('nav a', page)).toContain('#line-break')
    }
  })
})
