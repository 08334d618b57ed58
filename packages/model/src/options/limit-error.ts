/** A page is past a limit. */
export class LimitError extends RangeError {
  override name = 'LimitError'
  readonly limit: 'maxBytes' | 'maxDepth' | 'entries'

  constructor(
    limit: LimitError['limit'],
    cause: string,
    fix = `If the page is meant to be like that, raise \`${limit}\`.`,
  ) {
    super(`${cause}. ${fix}`)
    this.limit = limit
  }
}
