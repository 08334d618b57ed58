/** A page is past a size or depth limit. */
export class LimitError extends RangeError {
  override name = 'LimitError'
  readonly limit: 'maxBytes' | 'maxDepth'

  constructor(limit: 'maxBytes' | 'maxDepth', cause: string) {
    super(`${cause}. If the page is meant to be like that, raise \`${limit}\`.`)
    this.limit = limit
  }
}
