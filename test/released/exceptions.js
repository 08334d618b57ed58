/**
 * Results that differ from the release's on purpose. A failure says which case and parts differ.
 *
 * - `reason`: what was wrong before.
 * - `changes`: the parts of the result that may differ. The others are still compared.
 *   - `'list'`: the markup of a `nav data-toc`, or whether there is one
 *   - `'place'`: where it stands in a page that is otherwise the same
 *   - `'page'`: any other markup, the lists without a `nav` too
 *   - `'entries'`, `'warnings'`, and the command's exit `'status'`
 *   - `'value'`: anything else that an export gives
 * - `names`: the cases. A name covers each route of its case.
 *   Or `when`, for a kind of case: a test of `{group, name, route, input, via, options}`, and of the
 *   results `before` and `after`. A generated page also has `blocks`. Use it for the corpus, whose
 *   pages change with Debian.
 * - `wrongIds`, only where an id of the release was itself wrong: a list, or a test of the id.
 *
 * Every other id must still reach its heading, and a written page must still refresh to one list.
 * A name, a part or a wrong id that excuses nothing fails. So does a `when` that is too wide: at
 * least one in twenty of its cases must differ.
 *
 *     {
 *       reason: 'Braces stayed in the id',
 *       changes: ['page', 'list', 'entries'],
 *       names: ['fixture my-page'],
 *       wrongIds: ['setupinstall'],
 *     },
 *     {
 *       reason: 'The list stood outside the text column',
 *       changes: ['place'],
 *       when: ({via}) => via === 'document',
 *     },
 *
 * To run one group: `npx vitest run --project released results -t fixtures`.
 */
export const exceptions = []
