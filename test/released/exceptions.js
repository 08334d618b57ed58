/**
 * Results that differ from the release's on purpose. Each entry has:
 *
 * - `reason`: what was wrong before.
 * - `names`: the cases, as a failure names them. A name covers each route of its case.
 *   Or `when`: a test of `{name, route, input, via, options}`; a generated page also has `blocks`.
 * - `wrongIds`, only where an id of the release was itself wrong: a list, or a test of the id.
 *
 * Every other id must still reach its heading, and a written page must still refresh to one list.
 * A name or a `when` that excuses no difference fails, and so does a `wrongIds` that is not needed.
 *
 *     {reason: 'Braces stayed in the id', names: ['fixture my-page'], wrongIds: ['setupinstall']},
 *     {reason: 'A skipped heading ends a section', when: ({blocks}) => blocks?.some(isSkipped)},
 */
export const exceptions = []
