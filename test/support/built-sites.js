// Small sites, built by the real generators. Each builder leaves its pages in `_site`.
import {execFileSync} from 'node:child_process'
import {cpSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'

const sources = path.join(import.meta.dirname, '../e2e/built-sites')
const article = readFileSync(path.join(sources, 'article.md'), 'utf8')
const short = readFileSync(path.join(sources, 'short.md'), 'utf8')
const withMatter = (matter, text) => `---\n${matter}\n---\n\n${text}`

const builders = {
  jekyll({run, write, cwd}) {
    run('jekyll new --skip-bundle .')
    // Without it, Jekyll uses the gems of the system.
    rmSync(path.join(cwd, 'Gemfile'))
    const post = (title, text) =>
      withMatter(`layout: post\ntitle: ${title}\npermalink: /:title/`, text)
    write({
      '_posts/2024-03-01-bread.md': post('Baking bread', article),
      '_posts/2024-03-02-listed.md': post('With a list', `* TOC\n{:toc}\n\n${article}`),
      '_posts/2024-03-03-short.md': post('Fridays', short),
      'guide.md': withMatter('layout: page\ntitle: Guide', article),
    })
    run('jekyll build')
  },

  hugo({run, write, cwd}) {
    cpSync(path.join(sources, 'hugo'), cwd, {recursive: true})
    const post = (title, text) =>
      withMatter(`title: ${title}\ndate: 2024-03-01\ntags: [a, b]`, text)
    write({
      'content/posts/bread.md': post('Baking bread', article),
      'content/posts/short.md': post('Fridays', short),
      'content/docs/listed.md': withMatter('title: With a list\naliases: [/old/]', article),
    })
    run('hugo --minify --destination _site')
  },

  mkdocs({run, write}) {
    write({
      'mkdocs.yml': 'site_name: The Bakery\nsite_dir: _site\ntheme: {name: material, font: false}',
      'docs/index.md': '# The Bakery\n\n- [Baking bread](bread.md)\n- [Listed](listed.md)',
      'docs/bread.md': `# Baking bread\n\n${article}`,
      'docs/listed.md': `# With a list\n\n[TOC]\n\n${article}`,
    })
    run('mkdocs build --quiet')
  },

  pandoc({run, write, cwd}) {
    const matter = 'title: Baking bread\nsubtitle: At home\ndate: 1 March 2024'
    write({'bread.md': withMatter(matter, article)})
    mkdirSync(path.join(cwd, '_site'))
    const variants = {
      plain: '',
      sections: '--section-divs',
      numbers: '--number-sections --shift-heading-level-by=-1',
      both: '--section-divs --number-sections',
      listed: '--toc',
    }
    for (const [name, flags] of Object.entries(variants))
      run(`pandoc --standalone bread.md --output _site/${name}.html ${flags}`.trim())
  },

  doxygen({run, cwd}) {
    cpSync(path.join(sources, 'doxygen'), cwd, {recursive: true})
    run('doxygen')
  },
}

/** Build a site in an empty folder. */
export function buildSite(generator, cwd) {
  const run = (line) => {
    const [command, ...args] = line.split(' ')
    execFileSync(command, args, {cwd, env: {...process.env, LC_ALL: 'C.UTF-8'}, stdio: 'pipe'})
  }
  const write = (files) => {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(cwd, name)), {recursive: true})
      writeFileSync(path.join(cwd, name), content)
    }
  }
  builders[generator]({run, write, cwd})
}
