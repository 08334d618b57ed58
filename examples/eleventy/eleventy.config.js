import liquidToc from 'rehype-toc-kit/liquid'

export default function configure(config) {
  config.amendLibrary('liquid', (engine) => engine.plugin(liquidToc))
  return {dir: {input: 'src', layouts: '_layouts'}}
}
