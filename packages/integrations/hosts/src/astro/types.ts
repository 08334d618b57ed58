// Astro's types are written out as far as we use them, so that it need not be a dependency.

export interface Integration {
  name: string
  hooks: {
    'astro:config:setup'(setup: Setup): void
    'astro:config:done'?(done: Pick<Setup, 'config' | 'logger'>): void | Promise<void>
    'astro:build:done'?(): void
  }
}

export interface Setup {
  config: Config
  logger: {warn(message: string): void}
  updateConfig(config: object): unknown
  /** It came in Astro 5. */
  createCodegenDir?: unknown
}

export interface Config {
  cacheDir?: URL
  experimental?: Record<string, unknown>
  integrations: Array<{name: string; hooks?: object}>
  legacy?: Record<string, unknown>
  /** There is no `processor` before Astro 6.4. */
  markdown: {rehypePlugins?: unknown[]; processor?: Processor}
}

export interface Processor {
  name: string
  options?: object
  createRenderer?(shared: object): Promise<{render(markdown: string): Promise<unknown>}>
}
