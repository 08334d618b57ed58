const run = /[\t\n\f\r \u00A0\u2007\u202F]+/g
const untidy = /[\t\n\f\r\u00A0\u2007\u202F]| {2}|^\s|\s$/

/** Turn each run of white space, no-break spaces included, into one space. */
export function collapse(value: string): string {
  return value.replace(run, ' ')
}

export function tidy(value: string): string {
  return untidy.test(value) ? collapse(value).trim() : value
}
