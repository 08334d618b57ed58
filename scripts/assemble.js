// Gathers the built packages in `dist/`, so that one tarball installs without its siblings.
import {copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {buildSync} from 'esbuild'

for (const name of readdirSync('packages')) {
  const built = path.join('packages', name, 'dist')
  for (const file of readdirSync(built, {recursive: true})) {
    if (!/\.(js|d\.ts)$/.test(file)) continue
    const target = path.join('dist', name, file)
    const toDist = path.relative(path.dirname(target), 'dist').replaceAll(path.sep, '/')
    const code = readFileSync(path.join(built, file), 'utf8').replace(
      /(["'])@rehype-toc-kit\/([a-z]+)(?:\/(internal))?\1/g,
      (_all, _quote, sibling, entry = 'index') => `'${toDist}/${sibling}/${entry}.js'`,
    )
    mkdirSync(path.dirname(target), {recursive: true})
    writeFileSync(target, code, {mode: code.startsWith('#!') ? 0o755 : 0o644})
  }
}

// Sites without a bundler copy this one file.
buildSync({
  entryPoints: ['packages/client/dist/index.js'],
  outfile: 'dist/client/index.js',
  bundle: true,
  minify: true,
  format: 'esm',
})
for (const file of readdirSync('dist/client')) {
  if (file.endsWith('.js') && file !== 'index.js') rmSync(`dist/client/${file}`)
}
copyFileSync('packages/client/style.css', 'dist/client/style.css')
