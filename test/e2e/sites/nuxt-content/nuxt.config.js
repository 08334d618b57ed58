const setup = JSON.parse(process.env.SETUP)
const {modules = ['rehype-toc-kit/nuxt', '@nuxt/content'], markdown} = setup

function fail() {
  throw new Error('A step has failed')
}
if (setup.hasFailingStep) modules[0] = [modules[0], {steps: [fail]}]

export default {
  modules,
  content: {experimental: {nativeSqlite: true}, build: {markdown}},
  nitro: {prerender: {autoSubfolderIndex: false, routes: ['/guide'], ignore: [/^\/$/]}},
  compatibilityDate: '2026-01-01',
  devtools: {enabled: false},
  telemetry: false,
}
