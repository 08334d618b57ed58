declare module 'astro:content' {
  export function render(
    entry: unknown,
  ): Promise<{remarkPluginFrontmatter: Record<string, unknown>}>
}
