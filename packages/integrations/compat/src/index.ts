export {htmlTocSchema, htmlTocTask, type Options as HtmlTocOptions} from './html-toc.js'
export {jekyllTocSchema, jekyllTocTask, type Options as JekyllTocOptions} from './jekyll-toc.js'
export {
  jekyllTocGeneratorSchema,
  jekyllTocGeneratorTask,
  type Options as JekyllTocGeneratorOptions,
} from './jekyll-toc-generator.js'
