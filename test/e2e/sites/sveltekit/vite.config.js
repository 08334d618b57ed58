import adapter from '@sveltejs/adapter-static'
import {sveltekit} from '@sveltejs/kit/vite'
import {mdsvex} from 'mdsvex'

const {name, options, out} = JSON.parse(process.env.SETUP)
const {default: toc} = await import(name)

export default {
  plugins: [
    sveltekit({
      adapter: adapter({pages: out}),
      extensions: ['.svelte', '.svx'],
      preprocess: mdsvex({
        layout: `${import.meta.dirname}/src/lib/Layout.svelte`,
        rehypePlugins: [[toc, options]],
      }),
    }),
  ],
}
